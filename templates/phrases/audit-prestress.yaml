# The audit of a pretensioned member: its routes and its slips.
route.square_voids:
  ru: Круглые пустоты заменены квадратными со стороной 0,9·$d$, как принято в практике.
  en: Each round void is taken as a square of side 0.9·$d$, as is customary.
route.tendons_only:
  ru: В приведённом сечении учтена только напрягаемая арматура.
  en: The transformed section counts the tendons only.
route.nominal_bars:
  ru: Сжатие ненапрягаемой арматуры не учтено; оно меняет усилие обжатия не более чем на 3 %.
  en: The compression of the ordinary bars is left out; it changes the prestressing force by 3 % at most.
route.no_weight:
  ru: Напряжение в бетоне найдено без учёта собственного веса, что завышает потери от ползучести.
  en: The concrete's stress leaves out self-weight, which overstates the loss by creep.
route.with_weight:
  ru: Напряжение в бетоне найдено с учётом собственного веса ({source}); у торца оно больше.
  en: The concrete's stress counts self-weight ({source}); at the end it is greater.
route.lowest_row:
  ru: Потери найдены на уровне нижнего ряда напрягаемой арматуры.
  en: The losses are found at the lowest row of tendons.
route.row_as_group:
  ru: За группу стержней принят один ряд ({source}).
  en: One row is taken as the group ({source}).
route.modulus_of_i:
  ru: Принято $W_pl$ = 1,25·$W_red$, как для двутаврового сечения.
  en: $W_pl$ is taken as 1.25·$W_red$, as for an I section.
route.elastic_modulus:
  ru: Принято $W_pl$ = $W_red$, что идёт в запас.
  en: $W_pl$ is taken as $W_red$, which is on the safe side.
route.above_proof:
  ru: Работа арматуры выше условного предела текучести учтена коэффициентом $γ_s3$, как в Пособии к СП 52-102-2004.
  en: Stress above the proof stress is counted by $γ_s3$, as in the Manual to SP 52-102-2004.
route.at_proof:
  ru: Коэффициент $γ_s3$ не учтён, что идёт в запас.
  en: The factor $γ_s3$ is not used, which is on the safe side.
route.round_strand:
  ru: Длина зоны передачи напряжений найдена как для сплошного стержня, что её завышает.
  en: The transfer length is found as for a solid bar, which overstates it.

cause.mechanical_formula:
  ru: потери от релаксации найдены по формуле для механического натяжения, а оно электротермическое (п. 9.1.3)
  en: relaxation is found by the formula for mechanical tensioning, but the tensioning is electrothermal (clause 9.1.3)
cause.electrothermal_formula:
  ru: потери от релаксации найдены по формуле для электротермического натяжения, а оно механическое (п. 9.1.3)
  en: relaxation is found by the formula for electrothermal tensioning, but the tensioning is mechanical (clause 9.1.3)
cause.wire_formula:
  ru: потери от релаксации стержневой арматуры найдены по формуле для проволоки и канатов (п. 9.1.3)
  en: the relaxation of bars is found by the formula for wire and strand (clause 9.1.3)
cause.bar_formula:
  ru: потери от релаксации проволоки или канатов найдены по формуле для стержневой арматуры (п. 9.1.3)
  en: the relaxation of wire or strand is found by the formula for bars (clause 9.1.3)
cause.electrothermal:
  ru: при электротермическом натяжении потери от деформации формы и анкеров не учитывают (пп. 9.1.5, 9.1.6)
  en: electrothermal tensioning has no losses by the form or the anchors (clauses 9.1.5 and 9.1.6)
cause.mechanical_losses:
  ru: не учтены потери от деформации формы или анкеров при механическом натяжении (пп. 9.1.5, 9.1.6)
  en: a loss by the form or the anchors is left out, though the tensioning is mechanical (clauses 9.1.5 and 9.1.6)
cause.least_losses:
  ru: полные потери приняты менее 100 МПа (п. 9.1.10)
  en: the total losses are taken as less than 100 MPa (clause 9.1.10)
cause.no_heat_factor:
  ru: не учтён коэффициент 0,85 для бетона, подвергнутого тепловой обработке (пп. 9.1.8, 9.1.9)
  en: the factor 0.85 for heat curing is left out (clauses 9.1.8 and 9.1.9)
cause.heat_factor_twice:
  ru: коэффициент тепловой обработки 0,85 учтён дважды
  en: the factor 0.85 for heat curing is used twice
cause.not_heat_cured:
  ru: коэффициент 0,85 учтён для бетона без тепловой обработки (пп. 9.1.8, 9.1.9)
  en: the factor 0.85 is used, but the concrete is not heat-cured (clauses 9.1.8 and 9.1.9)
cause.shrinkage_strain:
  ru: деформация усадки принята {taken}, тогда как для этого класса бетона – {right} (п. 9.1.8)
  en: the shrinkage strain is taken as {taken}, but this class of concrete has {right} (clause 9.1.8)
cause.strand_modulus:
  ru: для канатов принят модуль упругости стержневой арматуры вместо {right} (п. 6.2.12)
  en: the modulus of bars is used for strand, which has {right} (clause 6.2.12)
cause.strand_area:
  ru: площадь каната найдена как площадь круга по номинальному диаметру; по сортаменту она меньше
  en: a strand's area is taken as that of a circle of its nominal diameter; the product standard gives less
cause.transfer_sign:
  ru: "в формуле (9.14) неверен знак: момент усилия обжатия сжимает бетон у напрягаемой арматуры, а собственный вес в пролёте растягивает"
  en: "a sign in (9.14) is wrong: the moment of the prestress compresses the concrete at the tendons, and self-weight in the span relieves it"
cause.no_deviation:
  ru: предварительное напряжение не умножено на $γ_sp$ = {right} (п. 9.2.6)
  en: the prestress is not multiplied by $γ_sp$ = {right} (clause 9.2.6)
cause.prestress_limit:
  ru: предварительное напряжение превышает наибольшее для класса {grade} – {most} (п. 9.1.1)
  en: the prestress is above the {most} that class {grade} allows (clause 9.1.1)
cause.bars_compression:
  ru: в усилии обжатия не учтено сжатие ненапрягаемой арматуры от усадки и ползучести (п. 9.1.10)
  en: the force leaves out the compression of the ordinary bars by shrinkage and creep (clause 9.1.10)
cause.solid_modulus:
  ru: для сечения с пустотами $W_pl$ найден как для прямоугольного
  en: $W_pl$ of a section with voids is found as for a rectangle
cause.creep_by_ratio:
  ru: потери от ползучести найдены по отношению $σ_bp$/$R_bp$; в СП 63.13330 такой формулы нет, их определяют по формуле (9.9)
  en: creep is found from the ratio $σ_bp$/$R_bp$; SP 63.13330 has no such formula, and gives (9.9)
