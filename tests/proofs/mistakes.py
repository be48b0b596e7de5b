"""Every way to get a sign wrong in a statement, or to lose a factor."""

_ONE = ("number", 1.0, 0)
_REVERSED = {"<": ">", ">": "<", "<=": ">", ">=": "<", "<<": ">>", ">>": "<<"}


def mistakes(members, relations):
    """Each as: what it is, the members, the relations, the nodes round it, and whether it must show."""
    for at, relation in enumerate(relations):
        if relation in ("<", ">", "<<", ">>"):
            yield (
                f"{relation} reversed",
                members,
                [*relations[:at], _REVERSED[relation], *relations[at + 1 :]],
                [],
                True,
            )
    for at, member in enumerate(members):
        beside = [(relations[k], members[k : k + 2]) for k in (at - 1, at) if 0 <= k < len(relations)]
        exact = any(relation in ("=", "approx") and not any(map(_loose, pair)) for relation, pair in beside)
        if member != ("constant",):
            for what, wrong, holders in [("wrong sign", ("negative", member), [member]), *_within(member)]:
                yield what, [*members[:at], wrong, *members[at + 1 :]], relations, holders, exact


def _loose(member):
    """ "Is constant" and "tends to infinity" stay true with another constant factor."""
    return member[0] in ("constant", "limit")


def _within(node):
    kind, *children = node
    if kind == "sum":
        for at, term in enumerate(children):
            yield f"wrong sign of {term}", _with(node, at, ("negative", term)), [term, node]
    elif kind in ("product", "over"):
        for at, factor in enumerate(children):
            if factor != _ONE:
                yield f"lost {factor}", _with(node, at, _ONE), [node]
    elif kind in ("power", "sqrt", "root"):
        yield f"lost {kind} of {node}", children[kind == "root"], [node]
    for at, child in enumerate(children):
        variable = (kind, at) in (("rate", 1), ("call", 1), ("call", 0))
        if isinstance(child, tuple) and not variable:
            for what, wrong, holders in _within(child):
                yield what, _with(node, at, wrong), [*holders, node]


def _with(node, at, child):
    return (*node[: at + 1], child, *node[at + 2 :])


def without(tree, term):
    """The tree with that term of a sum left out."""
    if not isinstance(tree, tuple):
        return tree
    return tuple(without(child, term) for child in tree if tree[0] != "sum" or child is not term)
