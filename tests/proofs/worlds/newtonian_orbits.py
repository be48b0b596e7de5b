from proofs.worlds.motion import GM, along, kepler

from physics import KeplerOrbit

CIRCLE = KeplerOrbit.from_elements(1.9, 0.0, GM)

WORLDS = {
    "proof-circular-orbit": along(kepler, CIRCLE),
}
