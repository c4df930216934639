"""Open-ended tubular piles: MSN 171-68."""

from xlcalc.norms.piles.axial import AxialCapacity, RequiredTests, axial_capacity, required_tests
from xlcalc.norms.piles.axial_design import (
    CapacityAtDepth,
    DrivenCapacity,
    Driving,
    axial_utilisation,
    capacity_profile,
    driven_capacity,
    min_tip_depth_m,
)
from xlcalc.norms.piles.bed import bed_coefficient_at_tip_kn_m3, bed_coefficient_kn_m4, bending_stiffness_knm2
from xlcalc.norms.piles.coefficients import (
    BCoefficients,
    Flexibility,
    b_coefficients,
    flexibility,
    lateral_coefficients,
)
from xlcalc.norms.piles.diameters import DiameterOption, depth_by_diameter
from xlcalc.norms.piles.embedment import (
    EmbedmentCheck,
    LimitPressure,
    embedment_check,
    limit_pressure,
    min_embedment_m,
)
from xlcalc.norms.piles.ground import Layer, Levels, pile_levels, reference_level_m, soil_liquidity_index
from xlcalc.norms.piles.lateral import (
    Displacement,
    lateral_displacement,
    lateral_profile,
    max_moment,
    quick_moment_knm,
)
from xlcalc.norms.piles.lateral_design import (
    LateralCheck,
    LateralResponse,
    lateral_checks,
    lateral_comparison,
    lateral_design_checks,
)
from xlcalc.norms.piles.layered import layered_profile
from xlcalc.norms.piles.limits import pile_limit
from xlcalc.norms.piles.norm import PILES as NORM
from xlcalc.norms.piles.records import Coefficients, GreatestMoment, ProfilePoint
from xlcalc.norms.piles.resistance import shaft_resistance_kpa, tip_resistance_kpa, vibro_factor
from xlcalc.norms.piles.rig import Column, RigCheck, rig_checks
from xlcalc.norms.piles.schedule import (
    ScheduleTotals,
    governing_mark,
    schedule_checks,
    schedule_totals,
)
from xlcalc.norms.piles.schedule_row import LateralBasis, ScheduledPile, ScheduleRow
from xlcalc.norms.piles.shell import Shell, ShellCheck, second_order_utilisation, shell_check
from xlcalc.norms.piles.slices import Slice, friction_slices
from xlcalc.norms.piles.split_test import CurvePoint, SplitLoad, split_test_load, stabilisation_utilisation
from xlcalc.norms.piles.split_test_log import (
    CombinedPoint,
    JackCheck,
    LoadStep,
    Rig,
    SplitTestCheck,
    StepCheck,
    combined_curve,
    jack_check,
    load_step_checks,
    split_test_check,
)
from xlcalc.norms.piles.tip_stress import (
    EdgeStress,
    MeanStresses,
    mean_tip_stress,
    resistance_at_tip_kpa,
    tip_edge_stress,
)
from xlcalc.norms.piles.underlying import BearingCheck, bearing_checks
from xlcalc.norms.piles.vertical import VerticalCheck, vertical_checks
from xlcalc.norms.shared.limits import LimitCheck

__all__ = [
    "NORM",
    "AxialCapacity",
    "BCoefficients",
    "BearingCheck",
    "CapacityAtDepth",
    "Coefficients",
    "Column",
    "CombinedPoint",
    "CurvePoint",
    "DiameterOption",
    "Displacement",
    "DrivenCapacity",
    "Driving",
    "EdgeStress",
    "EmbedmentCheck",
    "Flexibility",
    "GreatestMoment",
    "JackCheck",
    "LateralBasis",
    "LateralCheck",
    "LateralResponse",
    "Layer",
    "Levels",
    "LimitCheck",
    "LimitPressure",
    "LoadStep",
    "MeanStresses",
    "ProfilePoint",
    "RequiredTests",
    "Rig",
    "RigCheck",
    "ScheduleRow",
    "ScheduleTotals",
    "ScheduledPile",
    "Shell",
    "ShellCheck",
    "Slice",
    "SplitLoad",
    "SplitTestCheck",
    "StepCheck",
    "VerticalCheck",
    "axial_capacity",
    "axial_utilisation",
    "b_coefficients",
    "bearing_checks",
    "bed_coefficient_at_tip_kn_m3",
    "bed_coefficient_kn_m4",
    "bending_stiffness_knm2",
    "capacity_profile",
    "combined_curve",
    "depth_by_diameter",
    "driven_capacity",
    "embedment_check",
    "flexibility",
    "friction_slices",
    "governing_mark",
    "jack_check",
    "lateral_checks",
    "lateral_coefficients",
    "lateral_comparison",
    "lateral_design_checks",
    "lateral_displacement",
    "lateral_profile",
    "layered_profile",
    "limit_pressure",
    "load_step_checks",
    "max_moment",
    "mean_tip_stress",
    "min_embedment_m",
    "min_tip_depth_m",
    "pile_levels",
    "pile_limit",
    "quick_moment_knm",
    "reference_level_m",
    "required_tests",
    "resistance_at_tip_kpa",
    "rig_checks",
    "schedule_checks",
    "schedule_totals",
    "second_order_utilisation",
    "shaft_resistance_kpa",
    "shell_check",
    "soil_liquidity_index",
    "split_test_check",
    "split_test_load",
    "stabilisation_utilisation",
    "tip_edge_stress",
    "tip_resistance_kpa",
    "vertical_checks",
    "vibro_factor",
]
