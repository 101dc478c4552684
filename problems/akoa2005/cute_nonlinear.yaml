source: Akoa 2005, Table 2.3
note: The labels are the table's. It does not say which weight each optcntrl row has; their names suggest these.
problems:
  - {family: cutest, name: AIRCRFTA, label: aircrfta}
  - {family: cutest, name: BOOTH, label: booth}
  - {family: cutest, name: BYRDSPHR, label: byrdsphr}
  - {family: cutest, name: BT1, label: bt1}
  - {family: cutest, name: BT2, label: bt2}
  - {family: cutest, name: BT3, label: bt3}
  - {family: cutest, name: BT4, label: bt4}
  - {family: cutest, name: BT5, label: bt5}
  - {family: cutest, name: BT6, label: bt6}
  - {family: cutest, name: BT7, label: bt7}
  - {family: cutest, name: GENHS28, n: 30, label: genhs28}
  - {family: cutest, name: GOTTFR, label: gottfr}
  - {family: cutest, name: HATFLDA, label: hatflda}
  - {family: cutest, name: HATFLDB, label: hatfldb}
  - {family: cutest, name: HATFLDC, label: hatfldc}
  - {family: cutest, name: HATFLDD, label: hatfldd}
  - {family: cutest, name: HATFLDE, label: hatflde}
  - {family: cutest, name: HATFLDF, label: hatfldf}
  - {family: cutest, name: MARATOS, label: maratos}
  - {family: optcntrl, steps: 10, weight: 0, label: optcntrl1}
  - {family: optcntrl, steps: 10, weight: 1000, label: optcntrl3}
  - {family: optcntrl, steps: 10, weight: 1000000, label: optcntrl6}
  - {family: cutest, name: ZANGWIL2, label: zangwil2}
  - {family: cutest, name: ZANGWIL3, label: zangwil3}
