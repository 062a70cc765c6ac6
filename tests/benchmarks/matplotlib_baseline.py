"""The yardstick: matplotlib saving an SVG of 12 lines and 12 labels, without axes or ticks."""

import sys

import matplotlib.pyplot as plt

plt.switch_backend("svg")


def draw(path):
    figure, axes = plt.subplots()
    for number, letter in enumerate("ABCDEFGHIJKL"):
        axes.plot([0, number], [-8, number % 5])
        axes.text(number, number % 5, letter)
    axes.set_aspect("equal")
    axes.set_axis_off()
    figure.savefig(path)
    plt.close(figure)


if __name__ == "__main__":
    draw(sys.argv[1])
