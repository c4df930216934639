"""What the installers and the doctor say of either host."""

from xlcalc.core.words import Text

INSTALLED = Text(
    "xlcalc is installed in {host}. Start {host} anew; xlcalc > Self-test proves the installation.",
    "xlcalc установлен в {host}. Запустите {host} заново; установку проверит xlcalc > Самопроверка.",
    "xlcalc встановлено в {host}. Запустіть {host} заново; встановлення перевірить xlcalc > Самоперевірка.",
)
REMOVED = Text("xlcalc is removed from {host}.", "xlcalc удалён из {host}.", "xlcalc видалено з {host}.")
NOT_INSTALLED = Text(
    "xlcalc is not installed in {host}. ",
    "xlcalc не установлен в {host}. ",
    "xlcalc не встановлено в {host}. ",
)
RUN_INSTALL = Text(
    "Close the program and run: xlcalc install {host}",
    "Закройте программу и выполните: xlcalc install {host}",
    "Закрийте програму й виконайте: xlcalc install {host}",
)
UP_TO_DATE = Text(
    "The add-in matches this installation: {path}",
    "Надстройка соответствует этой установке: {path}",
    "Надбудова відповідає цьому встановленню: {path}",
)
OUT_OF_DATE = Text(
    "The add-in was made for another installation ({what}: {old}; now {new}). ",
    "Надстройка создана для другой установки ({what}: {old}; сейчас {new}). ",
    "Надбудову створено для іншого встановлення ({what}: {old}; зараз {new}). ",
)
CLOSE_FIRST = Text(
    "Close {host} and try again.", "Закройте {host} и повторите.", "Закрийте {host} і повторіть."
)
