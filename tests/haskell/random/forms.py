"""Reads forms.txt, whose head explains the notation."""
import re
from dataclasses import dataclass
from pathlib import Path

import typelib

HOLE = re.compile("«(.*?)»")


@dataclass
class Hole:
    type: tuple
    binders: list


@dataclass
class Form:
    weight: float
    is_leaf: bool
    type: tuple
    expression: str
    declarations: str
    holes: list
    written_variables: list


def read_hole(text):
    type_, *binders = text.split(" | ")
    pairs = [binder.split(" ", 1) for binder in binders]
    return Hole(typelib.parse(type_), [(name, typelib.parse(type_)) for name, type_ in pairs])


def read_form(text):
    first, *declarations = text.split("\n    ")
    weight, star, type_, expression = re.fullmatch(r"([\d.]+)(\*?) (.*?) = (.*)", first).groups()
    return Form(float(weight), bool(star), typelib.parse(type_), expression,
                "\n".join(declarations), [read_hole(hole) for hole in HOLE.findall(text)],
                re.findall(r"#(\w)", text))


FORMS = [read_form(text) for text in re.findall(
    r"^\d.*(?:\n .*)*", Path(__file__).with_name("forms.txt").read_text(encoding="utf-8"), re.M)]
