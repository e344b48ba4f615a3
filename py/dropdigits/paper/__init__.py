"""Bird and Mu, "A Greedy Algorithm for Dropping Digits", JFP 31, 2021: one module per section.

    spec      §1    try every way
    greedy    §2-3  drop the hill foot, k times
    proof     §4    why that loses nothing
    zipper    §5    the same in one pass
    tracing         every call of gsolve, as a frame

`calculations` has the derivations of §2 to §5 as text. `notation` parses their lines, and
`evaluator` runs them.

The views show some of these functions, and find the line to highlight by the short comment that
ends it, such as `# pop`.

This folder needs nothing outside itself and the standard library, so it can be handed out as it is.
"""
