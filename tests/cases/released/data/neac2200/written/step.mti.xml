<?xml version="1.0" encoding="UTF-8"?>
<file version="1" target="neac2200" kind="object" medium="mti" radix="8">
  <record type="Tape" at="0">
    <list name="blocks">
      <record type="Block" at="0">
        <number name="frames" value="0o244" usual="21d84881"/>
        <list name="contents">
          <record type="Contents" at="6">
            <list name="heading">
              <record type="Heading" at="6">
                <number name="banner" value="0o54" meaning="ONLY_RECORD"/>
                <number name="length" value="0o244"/>
                <number name="backspaces" value="0"/>
                <number name="heading_size" value="0o30" usual="5d025c7d"/>
                <text name="revision" value="000"/>
                <text name="program" value="STEP"/>
                <text name="segment_name" value="01"/>
                <number name="key" value="0o400000000000"/>
              </record>
            </list>
            <list name="orders">
              <record type="Order" at="0o36">
                <number name="control" value="0o60" meaning="SET_POINTER"/>
                <number name="address" value="0o10000"/>
              </record>
              <record type="Order" at="0o42">
                <number name="control" value="0o23"/>
                <items name="codes" bits="6">01 00 17</items>
              </record>
              <record type="Order" at="0o46">
                <number name="control" value="0o23"/>
                <items name="codes" bits="6">01 00 55</items>
              </record>
              <record type="Order" at="0o52">
                <number name="control" value="0o23"/>
                <items name="codes" bits="6">01 01 26</items>
              </record>
              <record type="Order" at="0o56">
                <number name="control" value="0o23"/>
                <items name="codes" bits="6">01 01 26</items>
              </record>
              <record type="Order" at="0o62">
                <number name="control" value="0o23"/>
                <items name="codes" bits="6">01 01 50</items>
              </record>
              <record type="Order" at="0o66">
                <number name="control" value="0o26"/>
                <items name="codes" bits="6">62 30 46 66 15 15</items>
              </record>
              <record type="Order" at="0o75">
                <number name="control" value="0o26"/>
                <items name="codes" bits="6">61 61 02 00 00 12</items>
              </record>
              <record type="Order" at="0o104">
                <number name="control" value="0o26"/>
                <items name="codes" bits="6">15 15 15 15 15 15</items>
              </record>
              <record type="Order" at="0o113">
                <number name="control" value="0o26"/>
                <items name="codes" bits="6">61 61 03 00 00 02</items>
              </record>
              <record type="Order" at="0o122">
                <number name="control" value="0o26"/>
                <items name="codes" bits="6">62 63 21 63 25 15</items>
              </record>
              <record type="Order" at="0o131">
                <number name="control" value="0o25"/>
                <items name="codes" bits="6">24 01 01 31 70</items>
              </record>
              <record type="Order" at="0o137">
                <number name="control" value="0o25"/>
                <items name="codes" bits="6">36 01 01 32 05</items>
              </record>
              <record type="Order" at="0o145">
                <number name="control" value="0o64" meaning="SET_ITEM_MARK"/>
              </record>
              <record type="Order" at="0o146">
                <number name="control" value="0o42"/>
                <items name="codes" bits="6">00 01</items>
              </record>
              <record type="Order" at="0o151">
                <number name="control" value="0o23"/>
                <items name="codes" bits="6">16 05 00</items>
              </record>
              <record type="Order" at="0o155">
                <number name="control" value="0o64" meaning="SET_ITEM_MARK"/>
              </record>
              <record type="Order" at="0o156">
                <number name="control" value="4"/>
                <items name="codes" bits="6">11 01 01 44</items>
              </record>
              <record type="Order" at="0o163">
                <number name="control" value="0o22"/>
                <items name="codes" bits="6">26 05</items>
              </record>
              <record type="Order" at="0o166">
                <number name="control" value="0o64" meaning="SET_ITEM_MARK"/>
              </record>
              <record type="Order" at="0o167">
                <number name="control" value="0o45"/>
                <items name="codes" bits="6">00 01 01 01 47</items>
              </record>
              <record type="Order" at="0o175">
                <number name="control" value="0o26"/>
                <items name="codes" bits="6">16 01 01 47 05 00</items>
              </record>
              <record type="Order" at="0o204">
                <number name="control" value="0o64" meaning="SET_ITEM_MARK"/>
              </record>
              <record type="Order" at="0o205">
                <number name="control" value="1"/>
                <items name="codes" bits="6">11</items>
              </record>
              <record type="Order" at="0o207">
                <number name="control" value="0o24"/>
                <items name="codes" bits="6">65 00 47 56</items>
              </record>
              <record type="Order" at="0o214">
                <number name="control" value="0o24"/>
                <items name="codes" bits="6">65 01 00 17</items>
              </record>
              <record type="Order" at="0o221">
                <number name="control" value="0o24"/>
                <items name="codes" bits="6">65 00 00 00</items>
              </record>
              <record type="Order" at="0o226">
                <number name="control" value="0o21"/>
                <items name="codes" bits="6">01</items>
              </record>
              <record type="Order" at="0o230">
                <number name="control" value="0o35"/>
                <items name="codes" bits="6">00 00 00 00 00 00 00 00 00 00 00 00 00</items>
              </record>
              <record type="Order" at="0o246">
                <number name="control" value="0o61" meaning="END_UNIT"/>
                <number name="address" value="0o202"/>
              </record>
            </list>
            <items name="rest" bits="6"/>
          </record>
        </list>
      </record>
    </list>
  </record>
</file>
