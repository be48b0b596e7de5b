"""A central orbit that is pushed out of its plane for a while."""

import numpy as np

from physics.central import CentralOrbit
from physics.errors import PhysicsError, finite, positive
from physics.vectors import Array, norm


class PushedOrbit:
    """From `start`, and for `duration`, a force of size `push` acts along the angular momentum.

    That force is normal to the radius and to the velocity, so it changes neither the energy nor the size
    of L. The motion within the plane goes on as before, while the plane rolls about the radius at the
    rate push r / L. States have three components.
    """

    def __init__(self, orbit: CentralOrbit, push: float, start: float, duration: float) -> None:
        from scipy.integrate import solve_ivp

        finite(push=push, start=start)
        positive(duration=duration)
        if not orbit.areal_constant:
            raise PhysicsError("A radial motion has no plane to be pushed out of.")
        self.orbit, self.push, self.start, self.end = orbit, push, start, start + duration
        size = float(norm(orbit.angular_momentum)[0])

        def rolling(t: float, turn: Array) -> Array:
            spin = np.cross(self._unpushed(t)[0] * push / size, np.eye(3)).T
            return np.asarray(turn.reshape(3, 3) @ spin).ravel()

        span = self.start, self.end
        turn = solve_ivp(
            rolling, span, np.eye(3).ravel(), "DOP853", dense_output=True, rtol=1e-10, atol=1e-12
        ).sol
        assert turn is not None
        self._turn = turn

    def _unpushed(self, t: float) -> Array:
        state = np.array(self.orbit.state(t))
        return state if state.shape[1] == 3 else np.pad(state, ((0, 0), (0, 1)))

    def turn(self, t: float) -> Array:
        """The rotation that takes the first plane, and all that lies in it, to the plane at time t."""
        if t <= self.start:
            return np.eye(3)
        return np.asarray(self._turn(min(t, self.end))).reshape(3, 3)

    def state(self, t: float) -> tuple[Array, Array]:
        position, velocity = self._unpushed(t) @ self.turn(t).T
        return position, velocity

    def force(self, t: float) -> Array:
        """The push alone, which is null before it starts and after it ends."""
        normal = self.turn(t) @ self.orbit.angular_momentum
        return np.asarray(normal / norm(normal) * self.push * (self.start <= t <= self.end))
