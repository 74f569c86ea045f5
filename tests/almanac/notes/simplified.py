"""The simplified characters in which lunar_python and cnlunar write."""

_PAIRS = (
    "鳴鸣 倉仓 將将 對对 時时 陰阴 氣气 匱匮 後后 龍龙 續续 儀仪 寶宝 臨临 馬马 護护 驛驿 陽阳 醫医 聖圣 "
    "虛虚 離离 復复 賊贼 遊游 禍祸 敗败 厭厌 搖摇 歸归 擊击 陳陈 專专 災灾 觸触 風风 廢废 窮穷 錯错 會会 "
    "歲岁 陣阵 衝冲 單单 絕绝 純纯 滿满 執执 開开 閉闭 婁娄 畢毕 參参 張张 軫轸 學学 帶带 結结 進进 頭头 "
    "豎竖 經经 絡络 納纳 財财 產产 磑硙 掃扫 塗涂 壞坏 獵猎 種种 養养 啟启 攢攒 牀床 願愿 鳥鸟"
)
_TABLE = str.maketrans(dict(_PAIRS.split()))


def simplified(text):
    return text.translate(_TABLE)
