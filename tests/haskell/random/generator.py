"""Makes a well-typed program from a seed, by filling the holes of forms."""
import re
from dataclasses import dataclass
from functools import cache
from itertools import count
from random import Random

import typelib
from forms import FORMS, HOLE, read_hole

HEADER = """\
{-# LANGUAGE BangPatterns #-}
module Programs where

import Control.Applicative
import Control.Monad
import Data.Foldable (toList)
import Data.Function
import Data.List
import Data.Maybe
import Data.Ord
import Kit
"""
SLIP = re.compile("⟦(.*?)¦(.*?)⟧")
ARGUMENTS = {
    "Integer": ["0", "3", "(-2)"],
    "Int": ["1", "0", "(-1)", "7"],
    "[Integer]": ["[]", "[0 ..]", "[2]", "(repeat 0)", "[3, -1, 0, 3, 8]", "(cycle [1, -2, 5])"],
    "(Stream Integer)": ["(streamOf (+ 1) 0)", "(streamOf id 1)", "(streamOf negate 2)"],
}
CALLS = 6


@dataclass
class Program:
    seed: int
    name: str
    text: str
    result: tuple
    parameters: list

    def samples(self):
        """The constant itself, or calls of the function on fully defined arguments."""
        choices = [ARGUMENTS[typelib.show(type_)] for type_ in self.parameters]
        return [" ".join([self.name, *(values[i % len(values)] for values in choices)])
                for i in range(CALLS if choices else 1)]


@cache
def forms_for(type_, only_leaves):
    return [form for form in FORMS if (form.is_leaf or not only_leaves)
            and typelib.match(form.type, type_, {}) is not None]


class Generator:
    def __init__(self, seed):
        self.seed = seed
        self.random = Random(seed)
        self.counter = count(1)
        self.declarations = []

    def expression(self, type_, scope, size):
        names = [name for name, own in scope if own == type_]
        if names and self.random.random() < (0.85 if size <= 1 else 0.1):
            return self.random.choice(names + names[-2:])
        has_parts_to_use = scope and size == 1 and self.random.random() < 0.5
        forms = forms_for(type_, size <= 1 and not has_parts_to_use)
        weights = [form.weight / (4 if form.is_leaf and size > 2 else 1) for form in forms]
        return self.fill(self.random.choices(forms, weights)[0], type_, scope, size)

    def bind(self, form, type_, scope):
        """Chooses the form's open types, by preference so that variables in scope fit its holes."""
        binding = typelib.match(form.type, type_, {})
        for hole in reversed(form.holes):
            fits = [typelib.match(hole.type, own, binding) for _, own in scope]
            if any(fits) and self.random.random() < 0.8:
                binding = self.random.choice([fit for fit in fits if fit])
        needed = [name for hole in form.holes for name in typelib.variables(hole.type)]
        for name in needed + form.written_variables:
            if name not in binding:
                binding[name] = (self.random.choice(typelib.RANGES[name]) if name in typelib.RANGES
                                 else typelib.draw(self.random, typelib.ANY))
        return binding

    def fill(self, form, type_, scope, size):
        binding = self.bind(form, type_, scope)
        number = next(self.counter)
        # GHC infers these from the context; any other needs an annotation to be unambiguous.
        known = {*typelib.variables(form.type), *form.written_variables}

        def spell(text):
            text = re.sub(r"\$(\w+)", rf"\g<1>{number}", text)
            text = re.sub(r"%(\w+)", rf"\g<1>{number}_{self.seed}", text)
            text = re.sub(r"#(\w)", lambda name: typelib.show(binding[name[1]]), text)
            return re.sub(r"(\d+)\?(\d+)",
                          lambda ends: str(self.random.randint(*map(int, ends.groups()))), text)

        def plug(hole, outer):
            wanted = typelib.substitute(hole.type, binding)
            inner = [(name, typelib.substitute(own, binding)) for name, own in hole.binders]
            share = (size - 1) / len(form.holes) * self.random.uniform(0.5, 1.5)
            text = self.expression(wanted, outer + inner, min(size - 1, round(share)))
            if known.issuperset(typelib.variables(hole.type)):
                return text
            known.update(typelib.variables(hole.type))
            return f"({text} :: {typelib.show(wanted)})"

        def expand(text, outer):
            return HOLE.sub(lambda hole: plug(read_hole(hole[1]), outer), spell(text))

        if form.declarations:
            self.declarations.append(expand(form.declarations, []))
        text = expand(form.expression, scope)
        return text if text.isalnum() else f"({text})"

    def slip(self, text):
        """One slip at most, so that a faulty program is close to a sound one."""
        places = [found.start() for found in SLIP.finditer(text)]
        chosen = self.random.choice(places) if places and self.random.random() < 0.7 else None
        return SLIP.sub(lambda found: found[2 if found.start() == chosen else 1], text)

    def program(self):
        random, name = self.random, f"subject{self.seed}"
        head = random.choice(["[]"] * 12 + ["Stream"] * 3 + ["Tree", "(,)", "Maybe", "Strict"])
        result = head, *(typelib.draw(random, typelib.PRINTABLE)
                         for _ in range(typelib.ARITIES[head]))
        arity = random.choice([0] * 8 + [1, 1, 2])
        parameters = [typelib.parse(text)
                      for text in random.choices(list(ARGUMENTS), [1, 1, 4, 2], k=arity)]
        scope = list(zip(["input", "other"], parameters))
        body = self.expression(result, scope, random.randint(3, 22))
        signature = " -> ".join(map(typelib.show, [*parameters, result]))
        left = " ".join([name, *(parameter for parameter, _ in scope)])
        text = "\n\n".join([*self.declarations, f"{name} :: {signature}\n{left} = {body}"])
        return Program(self.seed, name, self.slip(text), result, parameters)


def generate(seed):
    return Generator(seed).program()


def module(programs):
    return "\n".join([HEADER, *(f"-- seed {each.seed}\n{each.text}\n" for each in programs)])
