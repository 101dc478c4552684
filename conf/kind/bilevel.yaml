solvers: [bilevel_bb, penalty_dca]
formulations: [follower_kkt]
