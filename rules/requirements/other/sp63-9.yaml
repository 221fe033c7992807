# SP 63, section 9: prestressed concrete.

sp63_9_1_2:
  source: {document: sp63, clause: 9.1.2}
  title: The losses to allow for
  part_of: losses
sp63_9_1_3:
  source: {document: sp63, clause: 9.1.3}
  title: Loss by relaxation
  part_of: losses
sp63_9_1_4:
  source: {document: sp63, clause: 9.1.4}
  title: Loss by a difference of temperature
  part_of: losses
sp63_9_1_5:
  source: {document: sp63, clause: 9.1.5}
  title: Loss by deformation of the mould
  part_of: losses
sp63_9_1_6:
  source: {document: sp63, clause: 9.1.6}
  title: Loss at the anchors
  part_of: losses
sp63_9_1_7:
  source: {document: sp63, clause: 9.1.7}
  title: Loss by friction
  out_of_scope: post-tensioning
sp63_9_1_8:
  source: {document: sp63, clause: 9.1.8}
  title: Loss by shrinkage
  part_of: losses
sp63_9_1_9:
  source: {document: sp63, clause: 9.1.9}
  title: Loss by creep
  part_of: losses
sp63_9_2_1:
  source: {document: sp63, clause: 9.2.1}
  title: The stages to check for strength
  part_of: transfer_strength
sp63_9_2_2:
  source: {document: sp63, clause: 9.2.2}
  title: Methods for normal sections
  part_of: prestressed_bending
sp63_9_2_3:
  source: {document: sp63, clause: 9.2.3}
  title: Reserve where strength is below the cracking force
  part_of: brittle_reserve
sp63_9_2_5:
  source: {document: sp63, clause: 9.2.5}
  title: Shear and local loads
  part_of: shear
sp63_9_2_6:
  source: {document: sp63, clause: 9.2.6}
  title: Allowance for deviations of the prestress
  part_of: prestressed_bending
sp63_9_2_8:
  source: {document: sp63, clause: 9.2.8}
  title: Limiting depth of the compressed zone
  part_of: prestressed_bending
sp63_9_2_9:
  source: {document: sp63, clause: 9.2.9}
  title: Stress in tendons in the compressed zone
  part_of: prestressed_bending
sp63_9_2_10:
  source: {document: sp63, clause: 9.2.10}
  title: The tendons' force at transfer
  part_of: transfer_strength
sp63_9_2_11:
  source: {document: sp63, clause: 9.2.11}
  title: A rectangle at transfer
  part_of: transfer_strength
sp63_9_2_12:
  source: {document: sp63, clause: 9.2.12}
  title: Flanged sections at transfer
  part_of: transfer_strength
sp63_9_2_13:
  source: {document: sp63, clause: 9.2.13}
  title: Assumptions of the deformation model
  part_of: prestressed_bending
sp63_9_2_14:
  source: {document: sp63, clause: 9.2.14}
  title: Equations of the deformation model
  part_of: prestressed_bending
sp63_9_2_15:
  source: {document: sp63, clause: 9.2.15}
  title: Criteria of strength in the deformation model
  part_of: prestressed_bending
sp63_9_3_1:
  source: {document: sp63, clause: 9.3.1}
  title: The checks of serviceability
  part_of: crack_width
sp63_9_3_3:
  source: {document: sp63, clause: 9.3.3}
  title: Load factors for cracks and deflection
  part_of: crack_width
sp63_9_3_4:
  source: {document: sp63, clause: 9.3.4}
  title: Bending in service is treated as eccentric compression
  part_of: crack_width
sp63_9_3_6:
  source: {document: sp63, clause: 9.3.6}
  title: Methods for the cracking moment
  part_of: crack_width
sp63_9_3_7:
  source: {document: sp63, clause: 9.3.7}
  title: Elastic and inelastic cracking moments
  part_of: crack_width
sp63_9_3_8:
  source: {document: sp63, clause: 9.3.8}
  title: Cracking moment
  part_of: crack_width
sp63_9_3_9:
  source: {document: sp63, clause: 9.3.9}
  title: Cracking force in axial tension
  out_of_scope: prestressed ties
sp63_9_3_10:
  source: {document: sp63, clause: 9.3.10}
  title: Cracking moment by the deformation model
  part_of: crack_width
sp63_9_3_11:
  source: {document: sp63, clause: 9.3.11}
  title: Stress in the bars at a crack
  part_of: crack_width
sp63_9_3_12:
  source: {document: sp63, clause: 9.3.12}
  title: Procedure for deflection
  part_of: deflection
sp63_9_3_13:
  source: {document: sp63, clause: 9.3.13}
  title: Total curvature
  part_of: deflection
sp63_9_3_14:
  source: {document: sp63, clause: 9.3.14}
  title: Curvature from the stiffness
  part_of: deflection
sp63_9_3_15:
  source: {document: sp63, clause: 9.3.15}
  title: Curvature from the lever arm
  part_of: deflection
sp63_9_3_16:
  source: {document: sp63, clause: 9.3.16}
  title: Curvature by the deformation model
  part_of: deflection
