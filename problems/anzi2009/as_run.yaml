source: Anzi 2009, section 4.3.3
note: The fourteen test problems, with the data that the tables were run on.
problems:
  - family: printed
    name:
      - anzi2009/P1
      - anzi2009/P2
      - anzi2009/P3
      - anzi2009/P4
      - anzi2009/P5
      - anzi2009/P6
      - anzi2009/P7_run
      - anzi2009/P8
      - anzi2009/P9
      - anzi2009/P10
      - anzi2009/P11
      - anzi2009/P12
      - anzi2009/P13
      - anzi2009/P14_run
