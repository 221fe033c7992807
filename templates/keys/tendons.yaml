# Prestress
tendons:
  ru: "Напрягаемая арматура. Ряды прямолинейных стержней, проволок или канатов, натягиваемых на упоры"
  en: "Tendons. Rows of straight pretensioned bars, wires or strands"
prestress.Tendon.area:
  ru: "Площадь. Одного каната или всего ряда; для канатов обязательна"
  en: "Area. Of one strand or of the whole row; strand needs it"
prestress.Tendon.steel:
  ru: "Класс. Один для всех рядов у одной грани"
  en: "Class. The same in every row at one face"
prestress.Tendon.face:
  ru: "Грань. От которой отсчитано положение ряда"
  en: "Face. The one that the row is measured from"
prestress.Tendon.stress:
  ru: "Начальное напряжение. Без потерь; одно для рядов у одной грани"
  en: "Initial stress. Before losses; the same in the rows at one face"
prestress:
  ru: "Натяжение"
  en: "Prestress. How the tendons are tensioned and released"
prestress.Prestress.method:
  ru: "Способ натяжения"
  en: "Method of tensioning"
transfer_strength:
  ru: "Передаточная прочность. Бетона к моменту обжатия"
  en: "Strength at transfer. Of the concrete, controlled like its class"
heat_cured:
  ru: "Тепловая обработка. Снижает потери от усадки и ползучести"
  en: "Heat-cured. Lowers the losses by shrinkage and creep"
temperature_difference:
  ru: "Температурный перепад, °C. Между арматурой и упорами; по умолчанию 65"
  en: "Difference of temperature, °C. Between tendons and abutments; 65 if not given"
prestress.Prestress.length:
  ru: "Расстояние между упорами. При механическом натяжении; по умолчанию равно пролёту"
  en: "Length between the abutments. For mechanical tensioning; the span if not given"
anchor_slip:
  ru: "Обжатие анкеров. По умолчанию 2 мм"
  en: "Slip at the anchors. 2 mm if not given"
prestress.Prestress.form:
  ru: "Деформация формы. Без этих данных потери равны 30 МПа"
  en: "Deformation of the form. Without it the loss is 30 MPa"
prestress.Form.groups:
  ru: "Число групп. Натягиваемых неодновременно"
  en: "Groups. That are tensioned in turn"
prestress.Form.shortening:
  ru: "Сближение упоров"
  en: "Approach of the abutments"
relaxation:
  ru: "Показатель релаксации. Стабилизированного каната за 1000 ч"
  en: "Relaxation. Of stabilised strand in 1000 hours, the maker's figure"
lifting_point:
  ru: "Строповочная петля. Расстояние от торца; по умолчанию десятая часть пролёта"
  en: "Lifting point. Its distance from the end; a tenth of the span if not given"
end_zone:
  ru: "Арматура у торцов. Сетки или хомуты по п. 10.3.20"
  en: "Bars at the ends. The meshes or links of clause 10.3.20"
prestress.EndZone.length:
  ru: "Длина участка. От торца"
  en: "Length. From the end"
prestress.EndZone.spacing:
  ru: "Шаг"
  en: "Spacing"
end_plates:
  ru: "Стальные опорные детали. С косвенной арматурой позволяют не увеличивать защитный слой у концов"
  en: "Steel bearing plates. With confining bars they lift the thicker cover at the ends"
above_proof:
  ru: "Учитывать γs3. Напряжение в арматуре до 1,1 Rs по формуле, не сверенной с источником"
  en: "Use γs3. Lets the tendons reach 1.1·Rs, by a formula that is only recalled"
