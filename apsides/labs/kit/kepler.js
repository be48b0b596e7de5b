// All the labs' physics: motion under the attraction gm/r², in a plane, per unit mass.
// The formulas are those of physics/universal.py. They hold on every conic, so nothing jumps at e = 1.

/** @typedef {[number, number]} Point */

const ROUNDING = 1e-14;

export class Orbit {
  /**
   * The periapsis lies at `angle` from +x, and is passed at t = 0. With h < 0 the motion is clockwise.
   * @param {number} gm @param {number} energy @param {number} h @param {number} angle
   */
  constructor(gm, energy, h, angle, e = eccentricity(gm, energy, h)) {
    this.gm = gm;
    this.energy = energy;
    this.h = h;
    this.angle = angle;
    this.e = e;
    this.beta = -2 * energy;
    this.k = Math.sqrt(Math.abs(this.beta));
    this.periapsisTime = 0;
    this.bound = energy < 0;
    this.a = gm / Math.abs(this.beta);
    this.periapsis = (h * h) / (gm * (1 + e));
    this.apoapsis = this.bound ? this.a * (1 + e) : Infinity;
    this.period = this.bound ? (2 * Math.PI * this.a) / this.k : Infinity;
  }

  /** The orbit through this state at t = 0. @param {number} gm @param {Point} position @param {Point} velocity */
  static fromState(gm, [x, y], [vx, vy]) {
    const [r, square, h, sigma] = [Math.hypot(x, y), vx * vx + vy * vy, x * vy - y * vx, x * vx + y * vy];
    let beta = (2 * gm) / r - square;
    if (Math.abs(beta) < ROUNDING * square) beta = 0;
    const k = Math.sqrt(Math.abs(beta));
    const size = beta > 0 ? Math.hypot(gm - beta * r, k * sigma) : Math.hypot(gm, k * h);
    let s = sigma / size;
    if (beta > 0) s = Math.atan2(k * sigma, gm - beta * r) / k;
    if (beta < 0) s = Math.asinh(k * s) / k;
    // The axes come from the anomaly: near a circle, the Runge-Lenz vector is all noise.
    const orbit = new Orbit(gm, -beta / 2, h, 0, size / gm);
    const [along, across] = orbit.point(s);
    orbit.angle = Math.atan2(y, x) - Math.atan2(across, along);
    orbit.periapsisTime = -orbit.time(s);
    return orbit;
  }

  /** A body that comes from x = -∞ along the line y = b. @param {number} gm @param {number} speed @param {number} b */
  static fromFlyby(gm, speed, b) {
    return new Orbit(gm, (speed * speed) / 2, -b * speed, Math.atan2(b * speed * speed, gm));
  }

  /** @returns {"circle" | "ellipse" | "parabola" | "hyperbola" | "line"} */
  get kind() {
    if (Math.abs(this.h) < 1e-9 * Math.sqrt(this.gm)) return "line";
    if (this.e < 1e-5) return "circle";
    if (Math.abs(this.energy) < 1e-7) return "parabola";
    return this.bound ? "ellipse" : "hyperbola";
  }

  /** The angle between the directions of arrival and departure, on an open orbit. */
  get deflection() {
    return 2 * Math.atan2(this.gm, this.k * Math.abs(this.h));
  }

  /** Stumpff's G1 at the anomaly s, where ds = dt/r. @param {number} s */
  sine(s) {
    return this.k ? (this.bound ? Math.sin(this.k * s) : Math.sinh(this.k * s)) / this.k : s;
  }

  /** G1, G2 and G3. @param {number} s */
  stumpff(s) {
    const [g1, half, z] = [this.sine(s), this.sine(s / 2), this.beta * s * s];
    const series = [210, 156, 110, 72, 42, 20].reduce((sum, divisor) => 1 - (z / divisor) * sum, 1);
    return [g1, 2 * half * half, Math.abs(z) < 0.25 ? (s * s * s * series) / 6 : (s - g1) / this.beta];
  }

  /** From the orbit's own axes to those of the plane. @param {number} x @param {number} y @returns {Point} */
  turned(x, y) {
    const cos = Math.cos(this.angle);
    const sin = Math.sin(this.angle);
    return [x * cos - y * sin, x * sin + y * cos];
  }

  /** @param {number} s */
  point(s) {
    const half = this.sine(s / 2);
    return this.turned(this.periapsis - 2 * this.gm * half * half, this.h * this.sine(s));
  }

  /** @param {number} s */
  velocity(s) {
    const [g1, g2] = this.stumpff(s);
    const r = this.periapsis + this.gm * this.e * g2;
    return this.turned((-this.gm * g1) / r, (this.h * (1 - this.beta * g2)) / r);
  }

  /** @param {number} s */
  time(s) {
    return this.periapsisTime + this.periapsis * s + this.gm * this.e * this.stumpff(s)[2];
  }

  /** Kepler's equation, by Newton's method from above the root. Whole turns are counted. @param {number} t */
  anomaly(t) {
    const { periapsis: q, k, bound } = this;
    const turns = Math.round((t - this.periapsisTime) / this.period);
    const since = t - this.periapsisTime - (turns && turns * this.period);
    const [time, size] = [Math.abs(since), this.gm * this.e];
    let s = time && Math.min(Math.cbrt(((bound ? Math.PI ** 2 : 6) * time) / size), time / q);
    if (k) s = Math.min(s, (bound ? Math.PI : Math.asinh((time * k ** 3) / size + k * s)) / k);
    for (let step = s, count = 0; Math.abs(step) > 1e-9 * s && count < 60; count++) {
      const [, g2, g3] = this.stumpff(s);
      step = (q * s + size * g3 - time) / (q + size * g2);
      s -= step;
    }
    return Math.sign(since) * s + (turns && (turns * 2 * Math.PI) / k);
  }

  /** The anomaly at which the body goes out through the distance r, or comes nearest to it. @param {number} r */
  anomalyAt(r) {
    if (r <= this.periapsis) return 0;
    if (r >= this.apoapsis) return Math.PI / this.k;
    const half = Math.sqrt((r - this.periapsis) / (2 * this.gm * this.e));
    if (!this.k) return 2 * half;
    return (2 * (this.bound ? Math.asin(Math.min(1, this.k * half)) : Math.asinh(this.k * half))) / this.k;
  }

  /** Points between two anomalies, at 6n even steps, none over a fifth of a radian. @param {number} from @param {number} to */
  arc(from, to) {
    const count = 6 * Math.max(1, Math.ceil((this.k * Math.abs(to - from)) / 1.1));
    const points = [];
    for (let at = 0; at <= count; at++) points.push(this.point(from + ((to - from) * at) / count));
    return points;
  }

  /** @param {number} r */
  effectivePotential(r) {
    return (this.h * this.h) / (2 * r * r) - this.gm / r;
  }
}

/** @param {number} gm @param {number} energy @param {number} h */
function eccentricity(gm, energy, h) {
  const square = 1 + 2 * energy * (h / gm) ** 2;
  return square > ROUNDING ? Math.sqrt(square) : 0;
}
