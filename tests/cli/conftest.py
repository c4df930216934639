from tests.cases.conftest import english, footing

__all__ = ["english", "footing"]
