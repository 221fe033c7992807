# SP 63, section 7: plain concrete.

sp63_7_1_3:
  source: {document: sp63, clause: 7.1.3}
  title: When the tensile zone counts
  part_of: plain_sections
sp63_7_1_6:
  source: {document: sp63, clause: 7.1.6}
  title: Nominal bars in plain concrete
  part_of: nominal_bars
sp63_7_1_10:
  source: {document: sp63, clause: 7.1.10}
  title: Compression with the force outside the section
  part_of: plain_sections
sp63_7_1_11:
  source: {document: sp63, clause: 7.1.11}
  title: Magnifier of the eccentricity
  part_of: plain_second_order
