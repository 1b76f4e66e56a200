"""Jobs for worker processes, which must be able to import them."""

import os


def read_or_die(path):
    if path.name == "fatal":
        os._exit(1)
    return [path.name]
