name: all
title: Five theses, run again
description: >-
  Every numerical table and result figure of five theses on DC programming and interior-point methods,
  regenerated, with a verdict on each printed number and a test of each conclusion.

includes:
  - dca_example
  - cute_nlp
  - cute_qp
  - lcp
  - global_qp
  - maxcut
  - monotone
  - restart
  - shakedown
  - svm
  - werquin1983
  - djeffal2013
  - hamdache2018
  - anzi2009
  - gset
  - decompositions

sources:
  akoa2005: F. Akoa (INSA Rouen, 2005). Interior points and DC programming
  werquin1983: C. Werquin-Bogaert (Lille, 1983). The method of centres with equalities
  djeffal2013: E. A. Djeffal (Batna, 2013). Interior points for convex programs
  hamdache2018: S. A. Hamdache (Bouira, 2018). Linear programs by DCA
  anzi2009: A. Anzi (Béjaïa, 2009). Linear bilevel programs by DCA
  gset: The G-set, against the best known cuts (not a thesis)
  dcbench: Claims about our own additions (not a thesis)
