"""The non-negative fit that confirms components, as Wythoff proposes in chapter 6."""
