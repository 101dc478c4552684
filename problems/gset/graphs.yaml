# The G-set of C. Helmberg and F. Rendl, hosted by Y. Ye at https://web.stanford.edu/~yyye/yyye/Gset/.
# `command` holds the arguments of G. Rinaldi's generator rudy. Those of G1 to G54 come from a public list,
# which has the weight seeds of G32 and G34 exchanged; the rest were found by a search over seeds.
# `sha256` is the digest of the public file's lines "i j w", 1-based, i < j, sorted, each ended by LF.
# The best known cuts are in results/published/gset/best_known.csv.
graphs:
  G1:
    command: -rnd_graph 800 6 8001
    sha256: 35f6c2644a2347f10c639f09e61e71f3cf6427a2fbb1c32879b714959fc1b60c
  G2:
    command: -rnd_graph 800 6 8002
    sha256: af9388ad1ae4e62b1c9a0fbc4b7ae6f7d8f8d71ef5135dbadf5bd91caa2f0587
  G3:
    command: -rnd_graph 800 6 8003
    sha256: fde7e901c6d617fd7b5423ff9ea1bb143ea5f79e8d19c1f16261d6d4c48e46de
  G4:
    command: -rnd_graph 800 6 8004
    sha256: 4f21a974caaee28d5461cf7724dba1d90ebda6b64cdf4f36e146caddb41a3fc9
  G5:
    command: -rnd_graph 800 6 8005
    sha256: 34d2a442985a91857119117c136c0f7b0105e3cf9504234352b8cfd44c638cb1
  G6:
    command: -rnd_graph 800 6 8001 -random 0 1 8001 -times 2 -plus -1
    sha256: f99af933c7a3efbcbffac4fa693d8c1b43af409b326e9314090fe6f80c34ec56
  G7:
    command: -rnd_graph 800 6 8002 -random 0 1 8002 -times 2 -plus -1
    sha256: 8fbdc0d78f5175c1afc279948a1d9584b0c92b92970da726f8dd4bec4cc6b25e
  G8:
    command: -rnd_graph 800 6 8003 -random 0 1 8003 -times 2 -plus -1
    sha256: 48f169f9d935ba2b5a10989ff59792a2345842607409c3904bb2267a122266a5
  G9:
    command: -rnd_graph 800 6 8004 -random 0 1 8004 -times 2 -plus -1
    sha256: 7429f572b2ac283788190a012b6622a028c060194a92e3889232ef90598a3f52
  G10:
    command: -rnd_graph 800 6 8005 -random 0 1 8005 -times 2 -plus -1
    sha256: dccbd8052e31ffe48f0f904c702ca44e4a6b7758a32dc4ac6878d9826f67bd00
  G11:
    command: -toroidal_grid_2D 100 8 -random 0 1 8001 -times 2 -plus -1
    sha256: 41bb01877fe473d23355e41c3795e1fc48fab7f73714198b7c9a164e9c9b5fb9
  G12:
    command: -toroidal_grid_2D 50 16 -random 0 1 8002 -times 2 -plus -1
    sha256: 8f5255436523a06dd7005b7c86a4aaf22dc326889f06a853a645b7e3aee5f325
  G13:
    command: -toroidal_grid_2D 25 32 -random 0 1 8003 -times 2 -plus -1
    sha256: 956466bef11f2c33f9dcc9fb3fa087a13b547a1ad849b0c4c9d85199bfe729ef
  G14:
    command: -planar 800 99 8001 -planar 800 99 8002 +
    sha256: 6a5ca267701416860ba4a29b1bd30eb896ed2ba57310ccb79532306accb1f09a
  G15:
    command: -planar 800 99 8003 -planar 800 99 8004 +
    sha256: f25d2c8b602a1445e6bedc8eb582e90dd569f0a0af53b0ee2ab8bdeadc982b4d
  G16:
    command: -planar 800 99 8005 -planar 800 99 8006 +
    sha256: 4b8a8dafdbf6efda09e0afd35f900b743bdb6ea86e3c09b2c668f3f4edcec299
  G17:
    command: -planar 800 99 8007 -planar 800 99 8008 +
    sha256: 6962efe4442b275afb9e11a42784175fa29ebb0a2fe0eefc9d185c42557eb4ef
  G18:
    command: -planar 800 99 8001 -planar 800 99 8002 + -random 0 1 8001 -times 2 -plus -1
    sha256: 97efbf74bc0b662cc0deaf08423d4bfc13464172fa9b8f366b6c2d1d33665c3b
  G19:
    command: -planar 800 99 8003 -planar 800 99 8004 + -random 0 1 8002 -times 2 -plus -1
    sha256: db811054e808729a7cb7eb3fb862e6babcb55db1903c949c315733b4ac1482f1
  G20:
    command: -planar 800 99 8005 -planar 800 99 8006 + -random 0 1 8003 -times 2 -plus -1
    sha256: dd25749b2d3edce5026f4188fd604b37ec2f20115b55d9acb1314e7ee061539d
  G21:
    command: -planar 800 99 8007 -planar 800 99 8008 + -random 0 1 8004 -times 2 -plus -1
    sha256: d5978b1078f2d1b0b9973d92d66d78a19eec3785556a5ffaf2c8e03ab8359c26
  G22:
    command: -rnd_graph 2000 1 20001
    sha256: 671821ed8532b11ebe9479810195ff793da3da51ec712538bbf77895572ca415
  G23:
    command: -rnd_graph 2000 1 20002
    sha256: 875c3557d6e1cfc55980232b62a61a212efcd594714cee8ba6cea8a1a5d224aa
  G24:
    command: -rnd_graph 2000 1 20003
    sha256: b380fd98363ee04c64e8d9464ddf20f1dd505869babffe8ca98faf3b5306f6e9
  G25:
    command: -rnd_graph 2000 1 20004
    sha256: 93bb2c88b2765cc1d998c2b945f8ada92d0b181dd4645fca426320c5cfd57de7
  G26:
    command: -rnd_graph 2000 1 20005
    sha256: a25c5b31bb8b976536dbd191e9ca7052d804657544b3cf43560619702dc20b72
  G27:
    command: -rnd_graph 2000 1 20001 -random 0 1 20001 -times 2 -plus -1
    sha256: 037acdcd3993cd8d3bbaae35253f83d96bf4fa2eb68c0226e55033d85577a8b5
  G28:
    command: -rnd_graph 2000 1 20002 -random 0 1 20002 -times 2 -plus -1
    sha256: 701c6fb0e5871fb4750e155a8492b96345cdab07de7feb955ca2942f6fcca272
  G29:
    command: -rnd_graph 2000 1 20003 -random 0 1 20003 -times 2 -plus -1
    sha256: e0dd17c48851d64fd13a38ac8f676f61fa3dfb2bbe2f93261b4b6c5f1587c089
  G30:
    command: -rnd_graph 2000 1 20004 -random 0 1 20004 -times 2 -plus -1
    sha256: 103920a552b88aa0fb05c8869bdd0ebb6221ccf328e39a6e10fa20d9189584fa
  G31:
    command: -rnd_graph 2000 1 20005 -random 0 1 20005 -times 2 -plus -1
    sha256: 32cbc9308536be679da6efddea85c12f48f65b21464352fba097b74460eabb7e
  G32:
    command: -toroidal_grid_2D 100 20 -random 0 1 20003 -times 2 -plus -1
    sha256: cbdccf657567cc76d38dd5d33030d77e19ea6d00d76d4452bb26afca3d6442db
  G33:
    command: -toroidal_grid_2D 80 25 -random 0 1 20002 -times 2 -plus -1
    sha256: e75ee8a9e11e9788c4ec6bbbcd9429217250db674e2beed2e48d6869a2e7b1e2
  G34:
    command: -toroidal_grid_2D 50 40 -random 0 1 20001 -times 2 -plus -1
    sha256: 9c204f05a2cc8b0b4276ecc76475efcd28904a8cf615d9e05ab422d933d0a23d
  G35:
    command: -planar 2000 99 20001 -planar 2000 99 20002 +
    sha256: 2bd1674c41d0a5f1260797ec3f53028a8a6b8de486678eb6405a383710e214e7
  G36:
    command: -planar 2000 99 20003 -planar 2000 99 20004 +
    sha256: 1983314c5ae89a63eb4b229f1269081050c91ceaae129641a6926b1ce13069d7
  G37:
    command: -planar 2000 99 20005 -planar 2000 99 20006 +
    sha256: 5bbc59387d26cccaeaabcd7cd3f411faf1fe48fb60a5b6f89ba6a760b00cb097
  G38:
    command: -planar 2000 99 20007 -planar 2000 99 20008 +
    sha256: c8f0f605c7130a35aac54a9dfa1ebf5ea91bdb5684dfb62ae68fe83aa7684bc4
  G39:
    command: -planar 2000 99 20001 -planar 2000 99 20002 + -random 0 1 20001 -times 2 -plus -1
    sha256: 511c93215ea8a18f37212b1c4f81a1a8a60b650bb464e210abb5cc704a26fe6f
  G40:
    command: -planar 2000 99 20003 -planar 2000 99 20004 + -random 0 1 20002 -times 2 -plus -1
    sha256: ce0ed2cd89759d3e553dea81ae5ecc00e33f1f0eb7b68f3eafcc2942e292f055
  G41:
    command: -planar 2000 99 20005 -planar 2000 99 20006 + -random 0 1 20003 -times 2 -plus -1
    sha256: e0fe18375b54738471c2a32d9bb3ccfce9e7ca126f31a94d5a0215952838bd88
  G42:
    command: -planar 2000 99 20007 -planar 2000 99 20008 + -random 0 1 20004 -times 2 -plus -1
    sha256: 9bbc2495a0b5ce76b6bb278debf79264701f7a133708c5cb122d8af5444cfba6
  G43:
    command: -rnd_graph 1000 2 10001
    sha256: ca1930b732646a53e4144e502fed4c0709744a373f884c5f2635721ca61faf04
  G44:
    command: -rnd_graph 1000 2 10002
    sha256: 9905fb9d7dd8e25d952ecc56f20f70e1b71980642f1932f0cf0f7c28f62e1c6b
  G45:
    command: -rnd_graph 1000 2 10003
    sha256: 49b417c7ed4b6ec562d66b015588aaa9521b731aa1b79406072e160abc7653b3
  G46:
    command: -rnd_graph 1000 2 10004
    sha256: b77da47a2795e5619dfdd24d2700963f97f34778aca21ee2095600ea08586c00
  G47:
    command: -rnd_graph 1000 2 10005
    sha256: 2e72b04ed5befe5780875f54d00e43d3237e5fde49441fcaab099b5b6f32ab76
  G48:
    command: -toroidal_grid_2D 50 60
    sha256: c6dd6b8bd8b2ad4f6a98ce599a2b2b50337695e07a1ec0510d48cf08778ca57b
  G49:
    command: -toroidal_grid_2D 30 100
    sha256: 51e2c4b98b15a650f8b1f7f899ff7190e5fa33c5258f54d13278ec87becc9104
  G50:
    command: -toroidal_grid_2D 25 120
    sha256: cb936637b255d2b2627510d03a8fdbe3e120eb5492033da65161db6f2606bbe9
  G51:
    command: -planar 1000 100 10001 -planar 1000 100 10002 +
    sha256: 38c337cce24cef6091aa1ed5941974d5e1d9f020371e1055a45e275af990b643
  G52:
    command: -planar 1000 100 10003 -planar 1000 100 10004 +
    sha256: 93ff099618f2ba5297fc0de88d54f53ab1801edf1f963ab0663507bc97b0e21f
  G53:
    command: -planar 1000 100 10005 -planar 1000 100 10006 +
    sha256: 5cb5a3a356b6e3c3385e09c1749ce466f410ec36ba21ce6b83b88937ac1ca8f7
  G54:
    command: -planar 1000 100 10007 -planar 1000 100 10008 +
    sha256: be628fbfb888f40278df3b034f1f42220fa066f8c6aec3f438d73da0f1b78a28
  G55:
    command: -rnd_graph 5000 0.1 50001
    sha256: 2ac69f460ddd876402bc18fcded2808c958156ffb715295a5be8789c97040ce6
  G56:
    command: -rnd_graph 5000 0.1 50001 -random 0 1 50001 -times 2 -plus -1
    sha256: 8b3666b3d1dec19627ac91188cd1293973f84418e2d78571b9aab1ec19c8e108
  G57:
    command: -toroidal_grid_2D 100 50 -random 0 1 50001 -times 2 -plus -1
    sha256: dcb9293f73e9bbefe459c65667a6e0098ae00299f3dc324fcdac557f835b2691
  G58:
    command: -planar 5000 99 50001 -planar 5000 99 50002 +
    sha256: 56de128296aaf9076832796f699ff3a1fd9c48aa68bf02a295342c32e7395fb1
  G59:
    command: -planar 5000 99 50001 -planar 5000 99 50002 + -random 0 1 50001 -times 2 -plus -1
    sha256: bfdf8a956829581b634ee8f36854b30ddc79a0f7695db8b3c00083dbd343e118
  G60:
    command: -rnd_graph 7000 0.07 70001
    sha256: 21b496f7cadbc20c80df4cc5c9b29af96b9c6a35324d80e32f0c95abb127542e
  G61:
    command: -rnd_graph 7000 0.07 70001 -random 0 1 70001 -times 2 -plus -1
    sha256: 1de225a68f1e63866337bf9fa023ed002b2a4217029f4f6a6b1843596e2783c2
  G62:
    command: -toroidal_grid_2D 100 70 -random 0 1 50001 -times 2 -plus -1
    sha256: 0111a4947096d174437d2eb26f29ced3ad9407670d09d0ce1b82025bad41432d
  G63:
    command: -planar 7000 99 70001 -planar 7000 99 70002 +
    sha256: 7ca575f5fd1b82a667f1200cbaa548074f9370435669577493af380b071a0a11
  G64:
    command: -planar 7000 99 70001 -planar 7000 99 70002 + -random 0 1 70001 -times 2 -plus -1
    sha256: 11de56c489c406ccfd4e05e2ac91e5b8c04c3e8b2ca19278100b9e1833cfc40b
  G65:
    command: -toroidal_grid_2D 100 80 -random 0 1 80001 -times 2 -plus -1
    sha256: 94fd5a68df0c2aa273bffcb5bad4709c7d910028f52c2c460dbdbfe2884cb416
  G66:
    command: -toroidal_grid_2D 90 100 -random 0 1 90001 -times 2 -plus -1
    sha256: d26c722dd60d39aeafd8fa75d5e084e0cdab3beada76d6f7a6eb4b2a587da0eb
  G67:
    command: -toroidal_grid_2D 100 100 -random 0 1 100001 -times 2 -plus -1
    sha256: ef25664cdff3af54d28337ff0999e512c1c5036ceb21d19c8025fa2e0d93d183
  G70:
    command: -rnd_graph 10000 0.02 100001
    sha256: 5d2e81d01980e145ba9859985eb7563c33554ebdbb00fe1dbc518a66edaeff05
  G72:
    command: -toroidal_grid_2D 100 100 -random 0 1 10001 -times 2 -plus -1
    sha256: 37e3071ac7f3887b2d06316013c73047257e8701b580bd31f2c0ae84f841c583
  G77:
    command: -toroidal_grid_2D 140 100 -random 0 1 140001 -times 2 -plus -1
    sha256: 42cb1c25e8e57673cf4e652dc5eb25ef3a366725e2f5381e2a6e7e2bc73217ce
  G81:
    command: -toroidal_grid_2D 200 100 -random 0 1 200001 -times 2 -plus -1
    sha256: 3bcf90f3b3beaceb315d192831c92d657c8b3c221c8fa0c042c8e8ef1597d5e5
