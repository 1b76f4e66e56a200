"""Print the wrong bands, and the shares that are right: python -m tools.textbook_bands"""

from tools.remake.markdown import table
from tools.textbook_bands.count import judged_bands


def main() -> None:
    bands = list(judged_bands())
    for one in bands:
        if not all(one.right):
            blind, told = (vibration or "blank" for vibration in one.vibrations)
            print(f"{one.compound}, {one.band} at {one.position:.0f}: {blind}; with the structure, {told}")
    shares = [f"{sum(one.right[given] for one in bands) / len(bands):.3f}" for given in (0, 1)]
    counts = [str(len({one.compound for one in bands})), str(len(bands))]
    print()
    print(table(["Compounds", "Bands", "Right with no structure", "Right with the structure"], [counts + shares], 0))


if __name__ == "__main__":
    main()
