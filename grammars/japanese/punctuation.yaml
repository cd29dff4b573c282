# Each entry is a string of characters.

# A sentence ends at one of these, with any closing marks after it.
full_stops: "。．｡！？!?"
# These stand in for pauses.
commas: "、，､,"
# No bunsetsu or caption line ends with one of these.
opening: "「『（(［[｛{〈《【〔〖‘“｢"
closing: "」』）)］]｝}〉》】〕〗’”｣"
# No bunsetsu or caption line starts with a full stop, a comma, a closing mark, or one of these.
trailing: ".・･：；:;…‥ー〜～ｰ々ゝゞヽヾ％%ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮｧｨｩｪｫｯｬｭｮﾞﾟ゛゜"
