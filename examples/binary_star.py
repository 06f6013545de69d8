"""Image a binary star with 16 detectors, three photons at a time: two from the bright star, one from the other."""

from collections import Counter

import matplotlib.pyplot as plt
import numpy as np

import pysym

MAS = np.radians(1 / 3_600_000)  # a milliarcsecond
BRIGHT, FAINT, SHOTS = -3.3 * MAS, 4.4 * MAS, 200

telescope = pysym.Telescope(detectors=16, spacing=10.0, wavelength=800e-9)
state = telescope.observe([BRIGHT, BRIGHT, FAINT], method="insertion").simulate()
angles = np.array([telescope.angle(pixel) for pixel in range(telescope.pixels)]) / MAS
intensity = state.mean_occupations()
seen = Counter(pixel for shot in state.sample(SHOTS, seed=1) for pixel in shot)
peaks = angles[np.argsort(intensity)[::-1][:2]]

figure, axes = plt.subplots(figsize=(6.5, 3.6), layout="constrained")
axes.bar(angles, intensity, 0.9 * telescope.pixel_scale / MAS, color="#0b6aa8", label="simulated mean")
axes.plot(
    angles, [seen[pixel] / SHOTS for pixel in range(telescope.pixels)], "o", color="#d9822b", label=f"{SHOTS} shots"
)
axes.plot([BRIGHT / MAS, FAINT / MAS], [2.15, 2.15], "k*", markersize=11, label="true positions")
axes.set(xlabel="angle (milliarcseconds)", ylabel="photons in the pixel", title="A binary star on 16 detectors")
axes.legend(frameon=False, loc="upper left")
figure.savefig("binary_star.png", dpi=110)

print(f"field of view {telescope.field_of_view / MAS:.1f} mas, resolution {telescope.resolution / MAS:.2f} mas")
print(f"brightest pixels at {peaks[0]:.2f} and {peaks[1]:.2f} mas. Wrote binary_star.png")
