"""The pictures of the proofs on newtonian orbits."""

from scenes.props.proof.sketch import Picture

PICTURES: dict[str, Picture] = {}
