<?xml version="1.0" encoding="UTF-8"?>
<file version="1" target="mobidic" kind="image" medium="pcd_rows" radix="8">
  <record type="Deck" at="0">
    <list name="cards">
      <record type="Card" at="0">
        <number name="length" value="0o30" usual="5d025c7d"/>
        <number name="_1" value="0" usual="9be17165"/>
        <number name="used" value="0o26" usual="b734a533"/>
        <number name="address" value="0o40"/>
        <number name="hashsum" value="0o201752702655" usual="5d2afbe5"/>
        <items name="words" bits="37">
          0700167000116 0050010100045 0740160400116 0240000100115
          0400000000040 0100000000115 0450000000053 0710160400116
          0050010200053 0740167400116 0400000000047 0100000000115
          0410000000060 0410000000110 0000000000000 0400000000056
          0500000000134 0520013600144 0510774300140 0110000000134
          0330000000044 0230000000141
        </items>
        <items name="_2" usual="811c9dc5" bits="37"/>
      </record>
      <record type="Card" at="0o31">
        <number name="length" value="0o30" usual="5d025c7d"/>
        <number name="_1" value="0" usual="9be17165"/>
        <number name="used" value="0o26" usual="b734a533"/>
        <number name="address" value="0o66"/>
        <number name="hashsum" value="0o1766072302416" usual="5f774b52"/>
        <items name="words" bits="37">
          0520013477751 0030000000142 0303000000000 0500000000135
          0100000000143 0303000000000 0500000077751 0100000000135
          0550000000136 0240000677743 0100000000134 0450000000103
          0400000000063 0750017400136 0240000100137 0160000000141
          0450000000110 0420000000000 0100000000137 0450000000113
          0660017400000 0520013700140
        </items>
        <items name="_2" usual="811c9dc5" bits="37"/>
      </record>
      <record type="Card" at="0o62">
        <number name="length" value="0o30" usual="5d025c7d"/>
        <number name="_1" value="0" usual="9be17165"/>
        <number name="used" value="1" usual="3e801244"/>
        <number name="address" value="0o114"/>
        <number name="hashsum" value="0o420000100114" usual="b95ace21"/>
        <items name="words" bits="37">0420000000000</items>
        <items name="_2" usual="4528e1e5" bits="37">
          0000000000000 0000000000000 0000000000000 0000000000000
          0000000000000 0000000000000 0000000000000 0000000000000
          0000000000000 0000000000000 0000000000000 0000000000000
          0000000000000 0000000000000 0000000000000 0000000000000
          0000000000000 0000000000000 0000000000000 0000000000000
          0000000000000
        </items>
      </record>
      <record type="Card" at="0o113">
        <number name="length" value="0o30" usual="5d025c7d"/>
        <number name="_1" value="0" usual="9be17165"/>
        <number name="used" value="5" usual="c8fa95c0"/>
        <number name="address" value="0o140"/>
        <number name="hashsum" value="0o50505551036" usual="04b3a289"/>
        <items name="words" bits="37">
          0000000000000 0000000000012 0000000000060 0000000000077
          0050505050505
        </items>
        <items name="_2" usual="90b34b65" bits="37">
          0000000000000 0000000000000 0000000000000 0000000000000
          0000000000000 0000000000000 0000000000000 0000000000000
          0000000000000 0000000000000 0000000000000 0000000000000
          0000000000000 0000000000000 0000000000000 0000000000000
          0000000000000
        </items>
      </record>
      <record type="Card" at="0o144">
        <number name="length" value="0o30" usual="5d025c7d"/>
        <number name="_1" value="0" usual="9be17165"/>
        <number name="used" value="0" usual="9be17165"/>
        <number name="address" value="0o40"/>
        <number name="hashsum" value="0o40" usual="480d5585"/>
        <items name="words" bits="37"/>
        <items name="_2" usual="dede1985" bits="37">
          0000000000000 0000000000000 0000000000000 0000000000000
          0000000000000 0000000000000 0000000000000 0000000000000
          0000000000000 0000000000000 0000000000000 0000000000000
          0000000000000 0000000000000 0000000000000 0000000000000
          0000000000000 0000000000000 0000000000000 0000000000000
          0000000000000 0000000000000
        </items>
      </record>
    </list>
  </record>
</file>
