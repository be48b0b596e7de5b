"""The pictures of the proofs on central forces."""

from scenes.props.proof.sketch import Picture

PICTURES: dict[str, Picture] = {}
