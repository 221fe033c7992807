"""The patterns of numbers, units and symbols in tidied text."""

NUMBER = r"(?:\d{1,3}(?: \d{3})+(?!\d)|\d+)(?:[.,]\d+)?(?:[eE][-+]?\d{1,2}| ?\* ?10\^[-+]?\d{1,2}(?![.,]?\d))?"
_ATOM = (
    r"(?:[кМмГ]?Па|[кКkМ]?[НH](?:с?м{1,2})?|кг[см]?|т[см]?|[мс]?м|[kMG]?Pa|[kM]?Nm{0,2}|kgf?|tf|[mc]?m)"
    r"(?:\^?-?[1-4](?!\d))?"
)
UNIT = rf"(?:%|(?:1/)?(?i:{_ATOM})(?:(?:[*/.-]| [*/] | )(?i:{_ATOM})){{0,4}}(?![\w^]))"
STAGE = r"(?<=[pрPРsσ_])\([12]\)"  # of σsp(1) or P(2), which is no factor
NAME = rf"(?:\(1/r\)|1/r\b|[^\W\d_])(?:_\{{[^}}]{{0,30}}\}}|[\w']|,(?=\w)|{STAGE}){{0,30}}"
FIGURE = rf"([-+]? ?{NUMBER})(?:,? ?({UNIT})| ?[(\[]({UNIT})[)\]])?"
FUNCTION = r"sqrt|min|max|abs|√|arc(?:sin|cos|tg|tan)|atan|sin|cos|c?tg|tan|cot|ln|lg|exp"
