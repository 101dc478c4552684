name: sign_search
description: Equalities as inequalities, with Huard's search for their signs (Werquin-Bogaert 1983)
_target_: dcbench.solvers.centres.sign_search.SignSearch
