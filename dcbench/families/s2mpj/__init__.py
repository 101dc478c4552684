"""Reads S2MPJ, the Python translation of CUTEst, and turns its problems into CasADi graphs."""
