"""Reading a sheet in a test."""


def failed(sheet):
    return [check.name for check in sheet.checks if not check.ok]


def warnings(sheet):
    return " ".join(note.text.say("en") for note in sheet.notes if note.kind == "warning")
