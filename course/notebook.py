"""The numerical exercise, cell by cell. Its words are in `texts/notebook.toml`.

In the code, `{name}` is a word of the texts, and what stands between `<<` and `>>` is left for the student.
Each cell comes after the text of the same name.
"""

CELLS = {
    "introduction": """
import matplotlib.pyplot as plt
import numpy as np
from scipy.integrate import odeint
""",
    "system": """
def {derivative}(V, X):
    Y, dY, theta = V
    ddY = <<1 / Y**3 - 1 / Y**2>>
    dtheta = <<1 / Y**2>>
    return [dY, ddY, dtheta]


assert np.allclose({derivative}([2, 0.3, 0], 0), [0.3, -0.125, 0.25]), "{check_system}"
""",
    "solve": """
def {solve}(Y0, dY0, X, f={derivative}):
    V0 = <<[Y0, dY0, 0]>>
    V = <<odeint(f, V0, X, rtol=1e-11, atol=1e-11)>>
    return V.T


X = np.linspace(0, 20, 4001)
Y, dY, theta = {solve}(1, 0.6, X)
x = <<Y * np.cos(theta)>>
y = <<Y * np.sin(theta)>>


def {plane}(title):
    plt.figure(figsize=(6.4, 4.8))
    plt.plot(0, 0, "o", color="{sun}", markersize=9)
    plt.gca().set(title=title, xlabel="Y cos {theta}", ylabel="Y sin {theta}", aspect="equal")


{plane}("{orbit_title}")
plt.plot(x, y, color="{ellipse}")
plt.plot(x[:2400:100], y[:2400:100], ".", color="{ink}")
plt.show()
""",
    "energy": """
def {energy}(Y, dY):
    return <<dY**2 / 2 + 1 / (2 * Y**2) - 1 / Y>>


W = {energy}(Y, dY)
print(f"W = {W[0]:.4f}; {drift} {np.ptp(W):.0e}")

{grid} = np.linspace(0.4, 4, 400)
plt.figure()
plt.axhline(0, color="{faint}", linewidth=0.8)
plt.plot({grid}, {energy}({grid}, 0), color="{ink}", label="{well}")
plt.plot(Y, W, color="{ellipse}", linewidth=2.5, label="{level}")
plt.gca().set(title="{energy_title}", xlabel="Y", ylabel="W")
plt.legend()
plt.show()
""",
    "conics": """
{plane}("{conics_title}")
for e, {colour} in [(0, "{circle}"), (0.6, "{ellipse}"), (1, "{parabola}"), (1.6, "{hyperbola}")]:
    Y0 = <<1 / (1 + e)>>
    Y, dY, theta = {solve}(Y0, 0, X)
    {gap} = np.max(np.abs(Y * (1 + e * np.cos(theta)) - 1))
    print(f"e = {e:.1f}; W = {round({energy}(Y0, 0), 9) + 0:+.3f}; {conic_gap} {{gap}:.0e}")
    plt.plot(Y * np.cos(theta), Y * np.sin(theta), color={colour}, label=f"e = {e}")
    plt.plot(Y * np.cos(theta), -Y * np.sin(theta), color={colour})  # {mirror}
plt.axis([-3.5, 3.5, -2.6, 2.6])
plt.legend(loc="center right")
plt.show()
""",
    "kepler": """
X = np.linspace(0, 40, 20001)
{axes}, {periods} = [], []
for e in [0, 0.3, 0.5, 0.6, 0.7, 0.75, 0.8]:
    Y, dY, theta = {solve}(1 / (1 + e), 0, X)
    {axes}.append(<<(Y.min() + Y.max()) / 2>>)
    {periods}.append(<<np.interp(2 * np.pi, theta, X)>>)
a, T = np.array({axes}), np.array({periods})
print("T² / a³ =", np.round(T**2 / a**3, 3), "; 4π² =", round(4 * np.pi**2, 3))

plt.figure()
plt.axline((0, 0), slope=4 * np.pi**2, color="{faint}", label="{slope} 4π²")
plt.plot(a**3, T**2, "o", color="{ellipse}", label="{computed}")
plt.gca().set(title="{kepler_title}", xlabel="{cube}", ylabel="{square}", xlim=0, ylim=0)
plt.legend()
plt.show()
""",
    "beyond": """
def {other}(V, X):
    Y, dY, theta = V
    return <<[dY, 1 / Y**3 - 1 / Y**2.1, 1 / Y**2]>>


Y, dY, theta = {solve}(1, 0.6, np.linspace(0, 80, 8001), {other})
{plane}("{beyond_title}")
plt.plot(Y * np.cos(theta), Y * np.sin(theta), color="{ellipse}", linewidth=1)
plt.show()
""",
}
