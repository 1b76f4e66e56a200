from tools.textbook_bands.count import judged_bands


def test_the_bands_that_a_textbook_assigns_are_named_rightly():
    bands = list(judged_bands())
    assert len({band.compound for band in bands}) == 30
    assert sum(band.right[0] for band in bands) >= 0.9 * len(bands)
    assert sum(band.right[1] for band in bands) >= 0.95 * len(bands)
