"""The words of column titles, by what they stand for.

Spellings are in lower case and without spaces, dots or hyphens, so `tuneup` is also "Tune up" and "tune-up". A sense of
several words, such as `tune_up power`, gives each of them. The empty sense is that of words which change nothing.
"""

_SPELLINGS = {
    "": "the of in at for to from by on as is an and per rf output out tx transmit transmitting transmission "
    "transmitted value values level levels eut dut device equipment worst case worstcase test tested operating "
    "operation operational working work used use applied applicable specified exposure human body head extremity limb "
    "user standalone single routine rms data info information assembly meter log "
    "typical typ actual final based source considered under "
    "prediction assessment evaluation evaluated radiation wlan wifi center centre carrier fundamental emission "
    "输出 輸出 发射 發射 工作 测试 測試 评估 評估 出力値 送信 值 de du la sortie",
    # Powers
    "power": "power powers pwr pow p pt po pout ptx 功率 電力 出力 출력 전력 puissance leistung sendeleistung",
    "max power": "pmax",
    "average power": "pavg",
    "peak power": "pep",
    "conducted": "conducted cond conduction conduct 传导 傳導 conduite",
    "eirp": "eirp pire pg isotropic isotropically",
    "erp": "erp",
    "radiated": "radiated",
    "effective": "effective equivalent",
    "tune_up": "tuneup turnup tunedup tune tuned 调谐 調諧",
    "tolerance": "tolerance tolerances tol tolerence tolérance toleranz variation 公差 容差 容限",
    "target": "target nominal rated declared manufacturer 目标 目標 标称 额定",
    "measured": "measured measurement measure meas 实测 测量",
    "measured reading": "reading",
    "peak": "peak pk burst 峰值",
    "average": "average averaged averaging avg ave av mean 平均",
    "time": "time timed frame framed sourcebased",
    "max": "max maximum maximal maximale highest 最大 最高 최대",
    "upper": "upper high stop end",
    "mid": "mid middle",
    "lower": "lower low lowest start",
    "min": "min minimum minimal 最小",
    "with": "with + plus incl inc including include includes included adjusted corrected after 含",
    "without": "without excl excluding before",
    "fed": "toantenna toant totheantenna intoantenna intotheantenna atantenna atant attheantenna "
    "antennainput delivered net",
    "input": "input terminal terminals connector feed",
    "total": "total sum summed combined aggregate composite simultaneous collocated colocated σ 总 總 合计 合計",
    "mimo": "mimo",
    "siso": "siso",
    "each": "each perchain perport perantenna perant perpath pertx",
    # Antennas
    "antenna": "antenna antennas ant antenne dantenne 天线 天線 空中線 アンテナ 안테나",
    "gain": "gain gains g gt 增益 利得 이득 gewinn",
    "antenna gain": "antennengewinn",
    "directional": "directional correlated uncorrelated",
    "directional gain": "dg",
    "array": "array beamforming bf txbf",
    "numeric": "numeric numerical num linear lin unitless dimensionless times 数值",
    "chain": "chain chains port ports path paths",
    "count chain": "ntx nant txchains numberoftx nooftx numberoftransmitters "
    "numberofantennas noofantennas #ofantennas antennacount antennaquantity antennaqty",
    "streams": "streams stream nss spatial",
    "count": "no number nr # qty quantity count",
    "loss": "loss losses attenuation 损耗 損耗 线损 perte pertes",
    "cable": "cable feeder feedline line coax insertion",
    "diameter": "diameter",
    "length": "length",
    "area": "area",
    "dish": "dish reflector",
    "input diameter": "subreflectordiameter",
    "height": "height",
    "elevation": "elevation elevationangle",
    "azimuth": "azimuth horizontal",
    "beamwidth": "beamwidth hpbw",
    # Time
    "duty": "duty dutycycle dutyfactor division dc 占空比",
    "factor": "factor factors correction",
    "pulse rate": "prf pulserepetitionfrequency pulserepetitionrate",
    # Frequencies and names
    "frequency": "frequency frequencies freq fre f fréquence frequenz 频率 頻率 周波数 주파수",
    "min frequency": "fmin flow",
    "max frequency": "fmax fhigh",
    "range": "range ranges edge 范围 範圍",
    "uplink": "uplink ul 上行",
    "downlink": "downlink dl rx receive 下行",
    "band": "band bands bande 频段 頻段",
    "channel": "channel channels ch chan canal kanal 信道 通道",
    "name": "name 名称 名稱 名前 nom",
    "transmitter": "transmitter transmitters émetteur",
    "radio": "radio radios",
    "mode": "mode modes modulation technology technologies tech protocol standard rat system service function "
    "application wireless interface airinterface signal 模式 制式 调制 モード 모드 betriebsart",
    "type": "type types model kind description 类型 類型 型号",
    "detail": "bandwidth bw datarate bitrate mcs rb slot slots config configuration condition conditions position "
    "powerclass 带宽 速率",
    "item": "item items index sn serial row 序号 序號 项目",
    # Results
    "distance": "distance distances dist r d 距离 距離 거리 abstand",
    "separation": "separation sep",
    "safe": "safe safety compliance compliant boundary required keepout meet 安全",
    "density": "density powerdensity pd s seq flux 功率密度 密度 전력밀도 densité",
    "mpe": "mpe",
    "field": "field fieldstrength strength e efield electric 场强 電界",
    "magnetic": "magnetic h hfield bfield",
    "limit": "limit limits lim limite grenzwert referencelevel referencelevels requirement restriction 限值 限制",
    "exemption limit": "threshold thresholds pth erpth 阈值",
    "allowed": "allowed allowable permitted permissible according",
    "exemption": "exemption exempt exempted exclusion excluded exclusions",
    "sar": "sar",
    "estimated": "estimated estimate",
    "calculated": "calculated calculation calculations calc computed predicted 计算",
    "result": "result results 结果 結果 résultat",
    "ratio": "ratio ratios fraction percent percentage quotient share contribution ter 比值 比率",
    "over": "over",
    "or": "or",
    "term": "erp20cm exponent",
    "margin": "margin headroom",
    "region": "region regional country market regulation rule rules authority",
    "tier": "environment tier category population",
    # Columns that bear on nothing
    "remark": "remark remarks note notes comment comments verdict conclusion pass fail status comply complies "
    "judgement judgment yes 备注 備註 備考 结论 判定",
    "record": "date id rev revision version report reference ref page "
    "signature approved reviewed prepared sample engineer operator tester brand vendor "
    "supplier part pn temperature temp humidity voltage polarization polarisation wavelength λ",
    # Words that show a bearing on the power, in a title that is otherwise not understood
    "changes": "amplifier amp pa fem boost booster offset backoff reduction extra additional add uncertainty crest "
    "reflection concurrent",
}

SENSES = {spelling: tuple(sense.split()) for sense, spellings in _SPELLINGS.items() for spelling in spellings.split()}
