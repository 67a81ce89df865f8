<?xml version="1.0" encoding="UTF-8"?>
<file version="1" target="mobidic" kind="tape" medium="tap7" radix="8">
  <record type="SystemsTape" at="0">
    <list name="label">
      <record type="Label" at="0">
        <number name="length" value="0o10" usual="86ec6a6d"/>
        <list name="title">
          <record type="Characters" at="1">
            <number name="_1" value="0" usual="9be17165"/>
            <text name="text" value="MOBIDI"/>
          </record>
          <record type="Characters" at="2">
            <number name="_1" value="0" usual="9be17165"/>
            <text name="text" value="C COMP"/>
          </record>
          <record type="Characters" at="3">
            <number name="_1" value="0" usual="9be17165"/>
            <text name="text" value="ILER S"/>
          </record>
          <record type="Characters" at="4">
            <number name="_1" value="0" usual="9be17165"/>
            <text name="text" value="YSTEMS"/>
          </record>
          <record type="Characters" at="5">
            <number name="_1" value="0" usual="9be17165"/>
            <text name="text" value=" TAPE"/>
          </record>
          <record type="Characters" at="6">
            <number name="_1" value="0" usual="9be17165"/>
            <text name="text" value=""/>
          </record>
        </list>
        <list name="date">
          <record type="Characters" at="7">
            <number name="_1" value="0" usual="9be17165"/>
            <text name="text" value="7 SEP"/>
          </record>
          <record type="Characters" at="0o10">
            <number name="_1" value="0" usual="9be17165"/>
            <text name="text" value="1962"/>
          </record>
        </list>
      </record>
    </list>
    <list name="loader">
      <record type="Block" at="0o11">
        <number name="length" value="0o27" usual="59d34612"/>
        <items name="words" bits="37">
          0060010300001 0500000000027 0700030000030 0050010100025
          0100000000030 0160000000027 0450000000011 0667770000000
          0400000000002 0100000000032 0540000000017 0540000000024
          0100000000031 0320000000017 0500000077742 0704000000000
          0240040000017 0431000000017 0667770000000 0070010300024
          0400000000000 0000000000001 0400000000025
        </items>
      </record>
    </list>
    <list name="entries">
      <record type="Entry" at="0o41">
        <number name="length" value="0o12"/>
        <list name="header">
          <record type="Header" at="0o42">
            <list name="name">
              <record type="Characters" at="0o42">
                <number name="_1" value="0" usual="9be17165"/>
                <text name="text" value="PRIMES"/>
              </record>
            </list>
            <number name="_1" value="0" usual="9be17165"/>
            <number name="blocks" value="1"/>
            <number name="number" value="1"/>
            <number name="_2" value="0" usual="9be17165"/>
            <number name="start" value="0o37"/>
            <items name="_3" usual="9d4d4b25" bits="37">
              0000000000000 0000000000000 0000000000000 0000000000000
              0000000000000 0000000000000 0000000000000
            </items>
          </record>
        </list>
        <list name="blocks">
          <record type="Block" at="0o54">
            <number name="length" value="0o101" usual="e6284a04"/>
            <items name="words" bits="37">
              0400000000040 0100000077760 0470000000132 0400000000044
              0400000000072 0510774100131 0100000077741 0160000077760
              0440000000067 0101000000140 0450000000054 0240000177741
              0400000000045 0100000077741 0410000000074 0100000077741
              0120000077741 0470000077760 0400000000064 0400000000052
              0400000000052 0500000077742 0502000000140 0400000000057
              0410000000124 0000000000000 0400000000070 0000000000001
              0400000000072 0500000010000 0521000200137 0510774300133
              0110000010000 0330000000044 0230000000134 0521000077751
              0030000000135 0303000000000 0500000010001 0100000000136
              0303000000000 0500000077751 0100000010001 0550000010002
              0240000677743 0100000010000 0450000000117 0400000000077
              0750017410002 0240000110003 0160000000134 0450000000124
              0420000000000 0100000010003 0450000000127 0660017400000
              0521000300133 0420000000000 0000000000002 0000000007640
              0000000000000 0000000000012 0000000000060 0000000000077
              0050505050505
            </items>
          </record>
        </list>
        <list name="trailer">
          <record type="HeaderBlock" at="0o156">
            <number name="length" value="0o12" usual="41af28af"/>
            <list name="header">
              <record type="Header" at="0o157">
                <list name="name">
                  <record type="Characters" at="0o157">
                    <number name="_1" value="0" usual="9be17165"/>
                    <text name="text" value="PRIMES"/>
                  </record>
                </list>
                <number name="_1" value="0" usual="9be17165"/>
                <number name="blocks" value="1"/>
                <number name="number" value="1"/>
                <number name="_2" value="0" usual="9be17165"/>
                <number name="start" value="0o37"/>
                <items name="_3" usual="9d4d4b25" bits="37">
                  0000000000000 0000000000000 0000000000000 0000000000000
                  0000000000000 0000000000000 0000000000000
                </items>
              </record>
            </list>
          </record>
        </list>
      </record>
      <record type="Entry" at="0o171">
        <number name="length" value="0"/>
      </record>
      <record type="Entry" at="0o172">
        <number name="length" value="0o12"/>
        <list name="header">
          <record type="Header" at="0o173">
            <list name="name">
              <record type="Characters" at="0o173">
                <number name="_1" value="0" usual="9be17165"/>
                <text name="text" value="MIRROR"/>
              </record>
            </list>
            <number name="_1" value="0" usual="9be17165"/>
            <number name="blocks" value="1"/>
            <number name="number" value="2"/>
            <number name="_2" value="0" usual="9be17165"/>
            <number name="start" value="0o37"/>
            <items name="_3" usual="9d4d4b25" bits="37">
              0000000000000 0000000000000 0000000000000 0000000000000
              0000000000000 0000000000000 0000000000000
            </items>
          </record>
        </list>
        <list name="blocks">
          <record type="Block" at="0o205">
            <number name="length" value="0o106" usual="88c6eae3"/>
            <items name="words" bits="37">
              0400000000040 0700167000116 0050010100045 0740160400116
              0240000100115 0400000000040 0100000000115 0450000000053
              0710160400116 0050010200053 0740167400116 0400000000047
              0100000000115 0410000000060 0410000000110 0000000000000
              0400000000056 0500000000134 0520013600144 0510774300140
              0110000000134 0330000000044 0230000000141 0520013477751
              0030000000142 0303000000000 0500000000135 0100000000143
              0303000000000 0500000077751 0100000000135 0550000000136
              0240000677743 0100000000134 0450000000103 0400000000063
              0750017400136 0240000100137 0160000000141 0450000000110
              0420000000000 0100000000137 0450000000113 0660017400000
              0520013700140 0420000000000 0000000000000 0000000000000
              0000000000000 0000000000000 0000000000000 0000000000000
              0000000000000 0000000000000 0000000000000 0000000000000
              0000000000000 0000000000000 0000000000000 0000000000000
              0000000000000 0000000000000 0000000000000 0000000000000
              0000000000000 0000000000000 0000000000012 0000000000060
              0000000000077 0050505050505
            </items>
          </record>
        </list>
        <list name="trailer">
          <record type="HeaderBlock" at="0o314">
            <number name="length" value="0o12" usual="41af28af"/>
            <list name="header">
              <record type="Header" at="0o315">
                <list name="name">
                  <record type="Characters" at="0o315">
                    <number name="_1" value="0" usual="9be17165"/>
                    <text name="text" value="MIRROR"/>
                  </record>
                </list>
                <number name="_1" value="0" usual="9be17165"/>
                <number name="blocks" value="1"/>
                <number name="number" value="2"/>
                <number name="_2" value="0" usual="9be17165"/>
                <number name="start" value="0o37"/>
                <items name="_3" usual="9d4d4b25" bits="37">
                  0000000000000 0000000000000 0000000000000 0000000000000
                  0000000000000 0000000000000 0000000000000
                </items>
              </record>
            </list>
          </record>
        </list>
      </record>
      <record type="Entry" at="0o327">
        <number name="length" value="0"/>
      </record>
      <record type="Entry" at="0o330">
        <number name="length" value="0"/>
      </record>
    </list>
  </record>
</file>
