family: random_bilevel
description: Random linear bilevel programs with a bounded region
_target_: dcbench.families.random_bilevel.RandomBilevel
