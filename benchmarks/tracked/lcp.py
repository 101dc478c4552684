"""The default LCP solver on one sparse and one dense instance."""

import dcbench


class DefaultSolver:
    params = ("LCP7", "LCP9")
    param_names = ("problem",)

    def setup(self, name: str) -> None:
        self.problem = dcbench.problem("lcp", name=name, n=600)

    def time_solve(self, name: str) -> None:
        dcbench.solve(self.problem)

    def track_iterations(self, name: str) -> int:
        return dcbench.solve(self.problem).iterations
