"""What counts as a break. Anything may be added, and nothing taken away."""

import ast
import math


def breaks(then, now, where=""):
    """A line for each thing of `then` that `now` lacks. Lists are sets, and bounds may only widen."""
    if isinstance(then, dict) and isinstance(now, dict):
        found = _narrowed(then, now, where)
        if "enum" in now and "enum" not in then:
            found.append(f"{where} took any value, and takes only {now['enum']}")
        for key, value in then.items():
            if key in now and not _is_bound(key, value):
                found += breaks(value, now[key], f"{where}/{key}")
            elif not _is_bound(key, value):
                found.append(f"{where}/{key} is gone")
        return found
    if isinstance(then, list) and isinstance(now, list) and not where.endswith("/default"):
        return [f"{where}/{each} is gone" for each in then if each not in now]
    return [] if then == now else [f"{where} was {then!r}, and is {now!r}"]


def _is_bound(key, value):
    return key in ("minimum", "maximum") and isinstance(value, int | float)


def _narrowed(then, now, where):
    return [
        f"{where}/{key} was {then.get(key)}, and is {now[key]}"
        for key, sign in (("minimum", -1), ("maximum", 1))
        if _is_bound(key, now.get(key)) and sign * now[key] < sign * then.get(key, sign * math.inf)
    ]


def takes_the_same_calls(then, now):
    """Whether the signature `now` differs from `then` only by what is optional."""
    if not (now and then[0] == now[0] == "("):
        return then == now
    old, new = (ast.parse(f"def f{each}: pass").body[0].args for each in (then, now))
    (old_order, old_defaults), (new_order, new_defaults) = _parameters(old), _parameters(new)
    return (
        (new_order if old.vararg else new_order[: len(old_order)]) == old_order
        and len(new.posonlyargs) <= len(old.posonlyargs)
        and bool(new.vararg) >= bool(old.vararg)
        and bool(new.kwarg) >= bool(old.kwarg)
        and all(
            name in new_defaults and each in (None, new_defaults[name]) for name, each in old_defaults.items()
        )
        and all(each is not None for name, each in new_defaults.items() if name not in old_defaults)
    )


def _parameters(signature):
    """The names that go by position, and the text of each default, which is None if there is none."""
    order = [each.arg for each in (*signature.posonlyargs, *signature.args)]
    names = [*order, *(each.arg for each in signature.kwonlyargs)]
    defaults = [None] * (len(order) - len(signature.defaults)) + signature.defaults + signature.kw_defaults
    return order, {name: each and ast.unparse(each) for name, each in zip(names, defaults, strict=True)}
