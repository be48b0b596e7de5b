"""The course: its chapters, and the figures and clips of each in teaching order."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

Kind = Literal["figure", "clip"]
PROOF_SCENE = "scenes.proof"


@dataclass(frozen=True)
class Item:
    """A figure or a clip. A variant is another item with the same `source`."""

    kind: Kind
    id: str
    module: str  # an importable name, or the path of a teacher's own Python file
    source: str  # the id whose texts it uses
    parameters: Mapping[str, object] = field(default_factory=dict)
    scene: str = ""  # the class to play, where a teacher's file has several
    proof: Mapping[str, Any] = field(default_factory=dict)  # what it follows, and a teacher's whole file

    @property
    def is_proof(self) -> bool:
        return self.module == PROOF_SCENE


@dataclass(frozen=True)
class Chapter:
    """A chapter, which is also a lecture. `title` is a teacher's own; ours are in the texts."""

    id: str
    figures: tuple[Item, ...]
    clips: tuple[Item, ...]
    title: str | None = None


def _chapter(name: str, figures: str, clips: str) -> Chapter:
    def items(kind: Kind, package: str, ids: str) -> tuple[Item, ...]:
        return tuple(Item(kind, each, f"{package}.{each}".replace("-", "_"), each) for each in ids.split())

    return Chapter(name, items("figure", f"figures.{name}", figures), items("clip", "scenes", clips))


CHAPTERS = (
    _chapter(
        "central-forces",
        figures="""central-force pendulum-tension gravitational-force coulomb-force angular-momentum
            plane-motion polar-basis swept-area air-table""",
        clips="angular-momentum equal-areas effective-potential",
    ),
    _chapter(
        "newtonian-orbits",
        figures="""attracted-point effective-potential ellipse-geometry conic-family ellipse-polar
            energy-levels runge-lenz-ellipse runge-lenz-parabola hodograph elliptic-orbit world-systems
            kepler-first-law kepler-second-law kepler-third-law""",
        clips="ellipse-foci energy-levels runge-lenz kepler-third-law",
    ),
    _chapter(
        "satellites",
        figures="""circular-orbit cosmic-speeds schwarzschild-radius geostationary-plane
            geostationary-altitude satellite-orbits launch-latitude launch-energy""",
        clips="cosmic-speeds geostationary satellite-launch",
    ),
    _chapter(
        "scattering",
        figures="""meteorite-setup meteorite-trajectory meteorite-potential repulsive-potential
            repulsive-scattering repulsive-hyperbola attractive-hyperbola""",
        clips="hyperbolic-flyby repulsive-scattering",
    ),
    _chapter(
        "other-forces",
        figures="""confining-potential confining-orbit power-law-potential power-law-bound
            power-law-scattering barrier-potential barrier-escape barrier-capture harmonic-orbit
            spring-orbit numerical-orbit integrator-drift""",
        clips="power-laws numerical-integration",
    ),
    _chapter(
        "gravitation",
        figures="""field-analogy gauss-sphere lidenbrock-cavity two-body-reduction tidal-field
            tidal-magnitudes roche-limit eotvos-balance""",
        clips="gauss-cavity two-body tides roche-limit",
    ),
)
MAIN_CLIPS = ("equal-areas", "ellipse-foci", "energy-levels", "hyperbolic-flyby")  # a build makes them first
FIGURES = {item.id: item for chapter in CHAPTERS for item in chapter.figures}
CLIPS = {item.id: item for chapter in CHAPTERS for item in chapter.clips}


def _proofs(after: str, names: str) -> dict[str, Item]:
    """Proofs that follow the first of the items `after` that is taught. A star: the syllabus asks for it."""
    return {
        (name := f"proof-{word.rstrip('*')}"): Item(
            "clip", name, PROOF_SCENE, name, proof={"after": after.split(), "syllabus": word.endswith("*")}
        )
        for word in names.split()
    }


PROOFS = {
    **_proofs("figure:central-force", "central-forces"),
    **_proofs("clip:angular-momentum", "angular-momentum* change-of-origin"),
    **_proofs("figure:polar-basis", "areal-constant* polar-acceleration"),
    **_proofs("clip:equal-areas", "equal-areas*"),
    **_proofs("figure:air-table", "energy-conservation*"),
    **_proofs("clip:effective-potential", "effective-energy* radial-motion"),
    **_proofs("figure:attracted-point", "newtonian-potential*"),
    **_proofs("figure:effective-potential", "effective-well*"),
    **_proofs("figure:conic-family", "ellipse-equation"),
    **_proofs(
        "clip:energy-levels figure:circular-orbit", "circular-orbit* circular-period* circular-energy*"
    ),
    **_proofs("clip:runge-lenz", "runge-lenz conic hodograph binet energy-eccentricity"),
    **_proofs("figure:elliptic-orbit", "ellipse-energy* apsidal-speeds"),
    **_proofs("clip:kepler-third-law", "third-law"),
    **_proofs("clip:cosmic-speeds", "cosmic-speeds* schwarzschild-radius"),
    **_proofs("clip:geostationary", "geostationary*"),
    **_proofs("clip:satellite-launch", "launch-orbit launch-ground launch-energy"),
    **_proofs(
        "clip:hyperbolic-flyby", "meteorite-invariants meteorite-potential meteorite-approach deflection"
    ),
    **_proofs("clip:repulsive-scattering", "repulsion"),
    **_proofs("clip:power-laws", "power-laws stability"),
    **_proofs("figure:harmonic-orbit", "harmonic-orbit spring"),
    **_proofs("figure:numerical-orbit", "dimensionless* first-order*"),
    **_proofs("figure:field-analogy", "field"),
    **_proofs("clip:gauss-cavity", "gauss ball cavity local-laws"),
    **_proofs("clip:two-body", "barycentre two-body-period"),
    **_proofs("clip:tides", "tidal-term"),
    **_proofs("figure:eotvos-balance", "eotvos"),
}
