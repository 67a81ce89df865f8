<?xml version="1.0" encoding="UTF-8"?>
<file version="1" target="cdc6000" kind="object" medium="packed" radix="8">
  <record type="Decks" at="0">
    <list name="tables">
      <record type="Table" at="0">
        <number name="code" value="0o7700" meaning="PREFIX"/>
        <number name="length" value="0o16"/>
        <number name="_1" value="0" usual="9be17165"/>
        <text name="name" value="MAIN"/>
        <number name="_2" value="0" usual="9be17165"/>
        <items name="remarks" bits="60">
          00000000000000000000 00000000000000000000
          00000000000000000000 00000000000000000000
          00000000000000000000 00000000000000000000
          00000000000000000000 00000000000000000000
          00000000000000000000 00000000000000000000
          00000000000000000000 00000000000000000000
          00000000000000000000
        </items>
      </record>
      <record type="Table" at="0o17">
        <number name="code" value="0o3400" meaning="PIDL"/>
        <number name="length" value="2"/>
        <number name="_3" value="0" usual="9be17165"/>
        <list name="blocks">
          <record type="Storage" at="0o20">
            <text name="name" value="MAIN"/>
            <number name="extended_core" value="0" usual="9be17165"/>
            <number name="length" value="0o14"/>
          </record>
          <record type="Storage" at="0o21">
            <text name="name" value="MODEL"/>
            <number name="extended_core" value="0" usual="9be17165"/>
            <number name="length" value="0o21"/>
          </record>
        </list>
      </record>
      <record type="Table" at="0o22">
        <number name="code" value="0o3600" meaning="ENTR"/>
        <number name="length" value="2"/>
        <number name="_4" value="0" usual="9be17165"/>
        <list name="entries">
          <record type="EntryPoint" at="0o23">
            <text name="name" value="MAIN"/>
            <number name="_1" value="0" usual="9be17165"/>
            <number name="_2" value="0" usual="9be17165"/>
            <number name="base" value="1"/>
            <number name="origin" value="0"/>
          </record>
        </list>
      </record>
      <record type="Table" at="0o25">
        <number name="code" value="0o4000" meaning="TEXT"/>
        <number name="length" value="0o11"/>
        <number name="flags" value="0" usual="9be17165"/>
        <number name="base" value="1"/>
        <number name="origin" value="0"/>
        <items name="nibbles" bits="4">10 10 00 00 00 00 00 00 00 00 00 00 00 00 00</items>
        <items name="words" bits="60">
          51100000100100000000 51100000120100000000
          01000000004600046000 01000000004600046000
          00000000000000000001 01550310011116551706
          55051107102455232022 11160723000000000000
        </items>
      </record>
      <record type="Table" at="0o37">
        <number name="code" value="0o4000" meaning="TEXT"/>
        <number name="length" value="5"/>
        <number name="flags" value="0" usual="9be17165"/>
        <number name="base" value="1"/>
        <number name="origin" value="0o10"/>
        <items name="nibbles" bits="4">02 00 02 00 00 00 00 00 00 00 00 00 00 00 00</items>
        <items name="words" bits="60">
          00000000000000000005 00000000000000000000
          00000000000000000004 00000000000000000000
        </items>
      </record>
      <record type="Table" at="0o45">
        <number name="code" value="0o4400" meaning="LINK"/>
        <number name="length" value="6"/>
        <number name="_6" value="0" usual="9be17165"/>
        <list name="references">
          <record type="Reference" at="0o46">
            <number name="is_address" value="0" usual="9be17165"/>
            <number name="head" value="0o2022111624"/>
            <number name="tail" value="0"/>
            <number name="_1" value="0" usual="9be17165"/>
            <number name="weak" value="0"/>
          </record>
          <record type="Reference" at="0o47">
            <number name="is_address" value="1"/>
            <number name="place" value="0" meaning="LOWER"/>
            <number name="base" value="1"/>
            <number name="origin" value="0"/>
          </record>
          <record type="Reference" at="0o47">
            <number name="is_address" value="0" usual="9be17165"/>
            <number name="head" value="0o1411161300"/>
            <number name="tail" value="0"/>
            <number name="_1" value="0" usual="9be17165"/>
            <number name="weak" value="0"/>
          </record>
          <record type="Reference" at="0o50">
            <number name="is_address" value="1"/>
            <number name="place" value="0" meaning="LOWER"/>
            <number name="base" value="1"/>
            <number name="origin" value="1"/>
          </record>
          <record type="Reference" at="0o51">
            <number name="is_address" value="0" usual="9be17165"/>
            <number name="head" value="0o611161123"/>
            <number name="tail" value="0o1000"/>
            <number name="_1" value="0" usual="9be17165"/>
            <number name="weak" value="0"/>
          </record>
          <record type="Reference" at="0o52">
            <number name="is_address" value="1"/>
            <number name="place" value="2" meaning="UPPER"/>
            <number name="base" value="1"/>
            <number name="origin" value="2"/>
          </record>
          <record type="Reference" at="0o52">
            <number name="is_address" value="0" usual="9be17165"/>
            <number name="head" value="0o530112400"/>
            <number name="tail" value="0"/>
            <number name="_1" value="0" usual="9be17165"/>
            <number name="weak" value="0"/>
          </record>
          <record type="Reference" at="0o53">
            <number name="is_address" value="1"/>
            <number name="place" value="2" meaning="UPPER"/>
            <number name="base" value="1"/>
            <number name="origin" value="3"/>
          </record>
        </list>
      </record>
      <record type="Table" at="0o54">
        <number name="code" value="0o4600" meaning="XFER"/>
        <number name="length" value="1"/>
        <number name="_8" value="0" usual="9be17165"/>
        <text name="name" value="MAIN"/>
        <number name="_9" value="0" usual="9be17165"/>
        <items name="remarks" bits="60"/>
      </record>
    </list>
  </record>
</file>
