"""Where each proof is checked. "proof-NAME/LINE" wins over "proof-NAME". A tuple has a world a statement."""

from proofs.worlds import central_forces, gravitation, newtonian_orbits, other_forces, satellites, scattering

WORLDS = {
    name: world
    for group in (central_forces, newtonian_orbits, satellites, scattering, other_forces, gravitation)
    for name, world in group.WORLDS.items()
}
