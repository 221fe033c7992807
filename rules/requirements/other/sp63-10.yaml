# SP 63, section 10: detailing.

sp63_10_1_1:
  source: {document: sp63, clause: 10.1.1}
  title: Detailing is required beside calculation
  asks_nothing: a principle
sp63_10_2_1:
  source: {document: sp63, clause: 10.2.1}
  title: Sizes leave room for the bars and limit slenderness
  asks_nothing: a summary of 10.2.2 and 10.3
sp63_10_3_1:
  source: {document: sp63, clause: 10.3.1}
  title: What cover is for
  part_of: cover
sp63_10_3_4:
  source: {document: sp63, clause: 10.3.4}
  title: Cover to ducts
  out_of_scope: post-tensioning
sp63_10_3_21:
  source: {document: sp63, clause: 10.3.21}
  title: The ways to anchor a bar
  part_of: anchorage
sp63_10_3_23:
  source: {document: sp63, clause: 10.3.23}
  title: What the anchorage length depends on
  part_of: anchorage
sp63_10_3_24:
  source: {document: sp63, clause: 10.3.24}
  title: Basic anchorage length
  part_of: anchorage
sp63_10_3_26:
  source: {document: sp63, clause: 10.3.26}
  title: The force that an anchored bar takes
  part_of: inclined_moment
sp63_10_3_29:
  source: {document: sp63, clause: 10.3.29}
  title: The kinds of splice
  part_of: lap
sp63_10_3_31:
  source: {document: sp63, clause: 10.3.31}
  title: Welded splices
  out_of_scope: welded splices
sp63_10_3_32:
  source: {document: sp63, clause: 10.3.32}
  title: Couplers
  out_of_scope: mechanical splices
sp63_10_4_1:
  source: {document: sp63, clause: 10.4.1}
  title: Main members also follow 10.2 and 10.3
  asks_nothing: a cross-reference
sp63_10_4_6:
  source: {document: sp63, clause: 10.4.6}
  title: A pylon is reinforced as a column or as a wall
  asks_nothing: a choice, which the job's `element` makes
sp63_10_4_7:
  source: {document: sp63, clause: 10.4.7}
  title: A wall's bars follow its forces
  part_of: in_plane_forces
sp63_10_4_10:
  source: {document: sp63, clause: 10.4.10}
  title: A flat slab's bars follow its forces, over a base mesh
  part_of: plate_layers
sp63_10_4_15:
  source: {document: sp63, clause: 10.4.15}
  title: The profile of unbonded tendons
  out_of_scope: post-tensioning
