<?xml version="1.0" encoding="UTF-8"?>
<file version="1" target="neac2200" kind="object" medium="tap7" radix="8">
  <record type="Tape" at="0">
    <list name="blocks">
      <record type="Block" at="0">
        <number name="frames" value="0o106" usual="88c6eae3"/>
        <list name="contents">
          <record type="Contents" at="6">
            <list name="heading">
              <record type="Heading" at="6">
                <number name="banner" value="0o54" meaning="ONLY_RECORD"/>
                <number name="length" value="0o106"/>
                <number name="backspaces" value="0"/>
                <number name="heading_size" value="0o30" usual="5d025c7d"/>
                <text name="revision" value="000"/>
                <text name="program" value="ACBFXP"/>
                <text name="segment_name" value="01"/>
                <number name="key" value="0o400000000000"/>
              </record>
            </list>
            <list name="orders">
              <record type="Order" at="0o36">
                <number name="control" value="0o60" meaning="SET_POINTER"/>
                <number name="address" value="0o4563"/>
              </record>
              <record type="Order" at="0o42">
                <number name="control" value="0o25"/>
                <items name="codes" bits="6">24 00 46 11 70</items>
              </record>
              <record type="Order" at="0o50">
                <number name="control" value="0o27"/>
                <items name="codes" bits="6">16 00 45 60 00 46 23</items>
              </record>
              <record type="Order" at="0o60">
                <number name="control" value="0o27"/>
                <items name="codes" bits="6">16 00 46 23 00 45 60</items>
              </record>
              <record type="Order" at="0o70">
                <number name="control" value="0o24"/>
                <items name="codes" bits="6">65 00 00 00</items>
              </record>
              <record type="Order" at="0o75">
                <number name="control" value="0o32"/>
                <items name="codes" bits="6">00 00 00 00 00 00 00 00 00 00</items>
              </record>
              <record type="Order" at="0o110">
                <number name="control" value="0o61" meaning="END_UNIT"/>
                <number name="address" value="0o202"/>
              </record>
            </list>
            <items name="rest" bits="6"/>
          </record>
        </list>
      </record>
      <record type="Block" at="0o114">
        <number name="frames" value="0o105" usual="70a2cd80"/>
        <list name="contents">
          <record type="Contents" at="0o122">
            <list name="heading">
              <record type="Heading" at="0o122">
                <number name="banner" value="0o54" meaning="ONLY_RECORD"/>
                <number name="length" value="0o105"/>
                <number name="backspaces" value="2"/>
                <number name="heading_size" value="0o30" usual="5d025c7d"/>
                <text name="revision" value="000"/>
                <text name="program" value="ACBOIO"/>
                <text name="segment_name" value="01"/>
                <number name="key" value="0o400000000000"/>
              </record>
            </list>
            <list name="orders">
              <record type="Order" at="0o152">
                <number name="control" value="0o60" meaning="SET_POINTER"/>
                <number name="address" value="0o4624"/>
              </record>
              <record type="Order" at="0o156">
                <number name="control" value="0o25"/>
                <items name="codes" bits="6">24 00 00 04 70</items>
              </record>
              <record type="Order" at="0o164">
                <number name="control" value="0o27"/>
                <items name="codes" bits="6">14 10 00 02 00 46 43</items>
              </record>
              <record type="Order" at="0o174">
                <number name="control" value="0o27"/>
                <items name="codes" bits="6">66 00 00 00 11 02 01</items>
              </record>
              <record type="Order" at="0o204">
                <number name="control" value="0o27"/>
                <items name="codes" bits="6">64 00 46 47 11 02 10</items>
              </record>
              <record type="Order" at="0o214">
                <number name="control" value="0o24"/>
                <items name="codes" bits="6">65 10 00 03</items>
              </record>
              <record type="Order" at="0o221">
                <number name="control" value="0o21"/>
                <items name="codes" bits="6">00</items>
              </record>
              <record type="Order" at="0o223">
                <number name="control" value="0o61" meaning="END_UNIT"/>
                <number name="address" value="0o202"/>
              </record>
            </list>
            <items name="rest" bits="6"/>
          </record>
        </list>
      </record>
      <record type="Block" at="0o227">
        <number name="frames" value="0o135" usual="31c3b898"/>
        <list name="contents">
          <record type="Contents" at="0o235">
            <list name="heading">
              <record type="Heading" at="0o235">
                <number name="banner" value="0o54" meaning="ONLY_RECORD"/>
                <number name="length" value="0o135"/>
                <number name="backspaces" value="2"/>
                <number name="heading_size" value="0o30" usual="5d025c7d"/>
                <text name="revision" value="000"/>
                <text name="program" value="MAIN"/>
                <text name="segment_name" value="01"/>
                <number name="key" value="0o400000000000"/>
              </record>
            </list>
            <list name="orders">
              <record type="Order" at="0o265">
                <number name="control" value="0o60" meaning="SET_POINTER"/>
                <number name="address" value="0o4663"/>
              </record>
              <record type="Order" at="0o271">
                <number name="control" value="0o32"/>
                <items name="codes" bits="6">00 00 00 00 00 00 00 00 00 01</items>
              </record>
              <record type="Order" at="0o304">
                <number name="control" value="0o22"/>
                <items name="codes" bits="6">00 00</items>
              </record>
              <record type="Order" at="0o307">
                <number name="control" value="0o22"/>
                <items name="codes" bits="6">00 11</items>
              </record>
              <record type="Order" at="0o312">
                <number name="control" value="0o27"/>
                <items name="codes" bits="6">15 00 46 74 00 45 60</items>
              </record>
              <record type="Order" at="0o322">
                <number name="control" value="0o27"/>
                <items name="codes" bits="6">15 00 46 76 00 45 62</items>
              </record>
              <record type="Order" at="0o332">
                <number name="control" value="0o24"/>
                <items name="codes" bits="6">65 01 00 35</items>
              </record>
              <record type="Order" at="0o337">
                <number name="control" value="0o27"/>
                <items name="codes" bits="6">33 00 47 00 00 45 62</items>
              </record>
              <record type="Order" at="0o347">
                <number name="control" value="0o25"/>
                <items name="codes" bits="6">65 00 47 17 41</items>
              </record>
              <record type="Order" at="0o355">
                <number name="control" value="0o24"/>
                <items name="codes" bits="6">65 70 44 35</items>
              </record>
              <record type="Order" at="0o362">
                <number name="control" value="0o21"/>
                <items name="codes" bits="6">02</items>
              </record>
              <record type="Order" at="0o364">
                <number name="control" value="0o21"/>
                <items name="codes" bits="6">00</items>
              </record>
              <record type="Order" at="0o366">
                <number name="control" value="0o61" meaning="END_UNIT"/>
                <number name="address" value="0o202"/>
              </record>
            </list>
            <items name="rest" bits="6"/>
          </record>
        </list>
      </record>
      <record type="Block" at="0o372">
        <number name="frames" value="0o177" usual="98b25afa"/>
        <list name="contents">
          <record type="Contents" at="0o400">
            <list name="heading">
              <record type="Heading" at="0o400">
                <number name="banner" value="0o54" meaning="ONLY_RECORD"/>
                <number name="length" value="0o177"/>
                <number name="backspaces" value="2"/>
                <number name="heading_size" value="0o30" usual="5d025c7d"/>
                <text name="revision" value="000"/>
                <text name="program" value="SHOW"/>
                <text name="segment_name" value="01"/>
                <number name="key" value="0o400000000000"/>
              </record>
            </list>
            <list name="orders">
              <record type="Order" at="0o430">
                <number name="control" value="0o60" meaning="SET_POINTER"/>
                <number name="address" value="0o4745"/>
              </record>
              <record type="Order" at="0o434">
                <number name="control" value="0o22"/>
                <items name="codes" bits="6">00 15</items>
              </record>
              <record type="Order" at="0o437">
                <number name="control" value="0o35"/>
                <items name="codes" bits="6">15 73 15 15 15 73 15 15 15 73 15 00 15</items>
              </record>
              <record type="Order" at="0o455">
                <number name="control" value="0o22"/>
                <items name="codes" bits="6">15 15</items>
              </record>
              <record type="Order" at="0o460">
                <number name="control" value="0o23"/>
                <items name="codes" bits="6">57 15 13</items>
              </record>
              <record type="Order" at="0o464">
                <number name="control" value="0o35"/>
                <items name="codes" bits="6">15 15 15 15 15 15 15 15 15 15 15 15 15</items>
              </record>
              <record type="Order" at="0o502">
                <number name="control" value="0o21"/>
                <items name="codes" bits="6">15</items>
              </record>
              <record type="Order" at="0o504">
                <number name="control" value="0o64" meaning="SET_ITEM_MARK"/>
              </record>
              <record type="Order" at="0o505">
                <number name="control" value="0o25"/>
                <items name="codes" bits="6">24 00 50 62 70</items>
              </record>
              <record type="Order" at="0o513">
                <number name="control" value="0o27"/>
                <items name="codes" bits="6">15 00 47 46 00 47 65</items>
              </record>
              <record type="Order" at="0o523">
                <number name="control" value="0o27"/>
                <items name="codes" bits="6">74 00 45 62 00 47 65</items>
              </record>
              <record type="Order" at="0o533">
                <number name="control" value="0o27"/>
                <items name="codes" bits="6">15 00 47 63 00 50 05</items>
              </record>
              <record type="Order" at="0o543">
                <number name="control" value="0o27"/>
                <items name="codes" bits="6">74 00 45 60 00 50 05</items>
              </record>
              <record type="Order" at="0o553">
                <number name="control" value="0o24"/>
                <items name="codes" bits="6">65 00 46 24</items>
              </record>
              <record type="Order" at="0o560">
                <number name="control" value="0o23"/>
                <items name="codes" bits="6">00 47 64</items>
              </record>
              <record type="Order" at="0o564">
                <number name="control" value="0o24"/>
                <items name="codes" bits="6">65 00 00 00</items>
              </record>
              <record type="Order" at="0o571">
                <number name="control" value="0o21"/>
                <items name="codes" bits="6">00</items>
              </record>
              <record type="Order" at="0o573">
                <number name="control" value="0o61" meaning="END_UNIT"/>
                <number name="address" value="0o202"/>
              </record>
            </list>
            <items name="rest" bits="6"/>
          </record>
        </list>
      </record>
      <record type="Block" at="0o577">
        <number name="frames" value="0o155" usual="07d9aaa8"/>
        <list name="contents">
          <record type="Contents" at="0o605">
            <list name="heading">
              <record type="Heading" at="0o605">
                <number name="banner" value="0o54" meaning="ONLY_RECORD"/>
                <number name="length" value="0o155"/>
                <number name="backspaces" value="2"/>
                <number name="heading_size" value="0o30" usual="5d025c7d"/>
                <text name="revision" value="000"/>
                <text name="program" value="STEP"/>
                <text name="segment_name" value="01"/>
                <number name="key" value="0o400000000000"/>
              </record>
            </list>
            <list name="orders">
              <record type="Order" at="0o635">
                <number name="control" value="0o60" meaning="SET_POINTER"/>
                <number name="address" value="0o5064"/>
              </record>
              <record type="Order" at="0o641">
                <number name="control" value="0o25"/>
                <items name="codes" bits="6">24 00 51 40 70</items>
              </record>
              <record type="Order" at="0o647">
                <number name="control" value="0o27"/>
                <items name="codes" bits="6">36 00 51 41 00 45 62</items>
              </record>
              <record type="Order" at="0o657">
                <number name="control" value="0o27"/>
                <items name="codes" bits="6">16 00 45 60 00 51 53</items>
              </record>
              <record type="Order" at="0o667">
                <number name="control" value="0o27"/>
                <items name="codes" bits="6">26 00 45 62 00 51 56</items>
              </record>
              <record type="Order" at="0o677">
                <number name="control" value="0o27"/>
                <items name="codes" bits="6">16 00 51 56 00 45 60</items>
              </record>
              <record type="Order" at="0o707">
                <number name="control" value="0o24"/>
                <items name="codes" bits="6">65 00 45 63</items>
              </record>
              <record type="Order" at="0o714">
                <number name="control" value="0o24"/>
                <items name="codes" bits="6">65 00 50 07</items>
              </record>
              <record type="Order" at="0o721">
                <number name="control" value="0o24"/>
                <items name="codes" bits="6">65 00 00 00</items>
              </record>
              <record type="Order" at="0o726">
                <number name="control" value="0o21"/>
                <items name="codes" bits="6">01</items>
              </record>
              <record type="Order" at="0o730">
                <number name="control" value="0o35"/>
                <items name="codes" bits="6">00 00 00 00 00 00 00 00 00 00 00 00 00</items>
              </record>
              <record type="Order" at="0o746">
                <number name="control" value="0o60" meaning="SET_POINTER"/>
                <number name="address" value="0o4720"/>
              </record>
              <record type="Order" at="0o752">
                <number name="control" value="3"/>
                <items name="codes" bits="6">00 50 64</items>
              </record>
              <record type="Order" at="0o756">
                <number name="control" value="0o61" meaning="END_UNIT"/>
                <number name="address" value="0o202"/>
              </record>
            </list>
            <items name="rest" bits="6"/>
          </record>
        </list>
      </record>
      <record type="Block" at="0o762">
        <number name="frames" value="0o141" usual="92542e24"/>
        <list name="contents">
          <record type="Contents" at="0o770">
            <list name="heading">
              <record type="Heading" at="0o770">
                <number name="banner" value="0o54" meaning="ONLY_RECORD"/>
                <number name="length" value="0o141"/>
                <number name="backspaces" value="2"/>
                <number name="heading_size" value="0o30" usual="5d025c7d"/>
                <text name="revision" value="000"/>
                <text name="program" value="ACBCCH"/>
                <text name="segment_name" value="01"/>
                <number name="key" value="0o400000000000"/>
              </record>
            </list>
            <list name="orders">
              <record type="Order" at="0o1020">
                <number name="control" value="0o60" meaning="SET_POINTER"/>
                <number name="address" value="0o5157"/>
              </record>
              <record type="Order" at="0o1024">
                <number name="control" value="0o26"/>
                <items name="codes" bits="6">23 30 21 31 45 15</items>
              </record>
              <record type="Order" at="0o1033">
                <number name="control" value="0o22"/>
                <items name="codes" bits="6">00 00</items>
              </record>
              <record type="Order" at="0o1036">
                <number name="control" value="0o21"/>
                <items name="codes" bits="6">20</items>
              </record>
              <record type="Order" at="0o1040">
                <number name="control" value="0o25"/>
                <items name="codes" bits="6">24 00 00 04 70</items>
              </record>
              <record type="Order" at="0o1046">
                <number name="control" value="0o27"/>
                <items name="codes" bits="6">14 00 51 64 00 01 11</items>
              </record>
              <record type="Order" at="0o1056">
                <number name="control" value="0o27"/>
                <items name="codes" bits="6">14 00 51 66 00 01 13</items>
              </record>
              <record type="Order" at="0o1066">
                <number name="control" value="0o27"/>
                <items name="codes" bits="6">14 10 00 00 00 01 13</items>
              </record>
              <record type="Order" at="0o1076">
                <number name="control" value="0o27"/>
                <items name="codes" bits="6">14 00 51 67 00 01 57</items>
              </record>
              <record type="Order" at="0o1106">
                <number name="control" value="0o24"/>
                <items name="codes" bits="6">65 00 02 02</items>
              </record>
              <record type="Order" at="0o1113">
                <number name="control" value="0o21"/>
                <items name="codes" bits="6">00</items>
              </record>
              <record type="Order" at="0o1115">
                <number name="control" value="0o60" meaning="SET_POINTER"/>
                <number name="address" value="0o4740"/>
              </record>
              <record type="Order" at="0o1121">
                <number name="control" value="3"/>
                <items name="codes" bits="6">00 51 70</items>
              </record>
              <record type="Order" at="0o1125">
                <number name="control" value="0o61" meaning="END_UNIT"/>
                <number name="address" value="0o202"/>
              </record>
            </list>
            <items name="rest" bits="6"/>
          </record>
        </list>
      </record>
      <record type="Block" at="0o1131">
        <number name="frames" value="0o34" usual="e77cdff9"/>
        <list name="contents">
          <record type="Contents" at="0o1137">
            <list name="heading">
              <record type="Heading" at="0o1137">
                <number name="banner" value="0o54" meaning="ONLY_RECORD"/>
                <number name="length" value="0o34"/>
                <number name="backspaces" value="2"/>
                <number name="heading_size" value="0o30" usual="5d025c7d"/>
                <text name="revision" value="000"/>
                <text name="program" value="START"/>
                <text name="segment_name" value="01"/>
                <number name="key" value="0o400000000000"/>
              </record>
            </list>
            <list name="orders">
              <record type="Order" at="0o1167">
                <number name="control" value="0o61" meaning="END_UNIT"/>
                <number name="address" value="0o4701"/>
              </record>
            </list>
            <items name="rest" bits="6"/>
          </record>
        </list>
      </record>
      <record type="Block" at="0o1173">
        <number name="frames" value="0o34" usual="e77cdff9"/>
        <list name="contents">
          <record type="Contents" at="0o1201">
            <list name="heading">
              <record type="Heading" at="0o1201">
                <number name="banner" value="0o54" meaning="ONLY_RECORD"/>
                <number name="length" value="0o34"/>
                <number name="backspaces" value="2"/>
                <number name="heading_size" value="0o30" usual="5d025c7d"/>
                <text name="revision" value="000"/>
                <text name="program" value="CHAIN"/>
                <text name="segment_name" value="02"/>
                <number name="key" value="0o400000000000"/>
              </record>
            </list>
            <list name="orders">
              <record type="Order" at="0o1231">
                <number name="control" value="0o61" meaning="END_UNIT"/>
                <number name="address" value="0o202"/>
              </record>
            </list>
            <items name="rest" bits="6"/>
          </record>
        </list>
      </record>
      <record type="Block" at="0o1235">
        <number name="frames" value="0o166" usual="0b08c113"/>
        <list name="contents">
          <record type="Contents" at="0o1243">
            <list name="heading">
              <record type="Heading" at="0o1243">
                <number name="banner" value="0o54" meaning="ONLY_RECORD"/>
                <number name="length" value="0o166"/>
                <number name="backspaces" value="2"/>
                <number name="heading_size" value="0o30" usual="5d025c7d"/>
                <text name="revision" value="000"/>
                <text name="program" value="REPORT"/>
                <text name="segment_name" value="01"/>
                <number name="key" value="0o400000000000"/>
              </record>
            </list>
            <list name="orders">
              <record type="Order" at="0o1273">
                <number name="control" value="0o60" meaning="SET_POINTER"/>
                <number name="address" value="0o4663"/>
              </record>
              <record type="Order" at="0o1277">
                <number name="control" value="0o16"/>
                <items name="codes" bits="6">23 30 21 31 45 15 22 14 15 21 26 63 25 51</items>
              </record>
              <record type="Order" at="0o1316">
                <number name="control" value="0o37"/>
                <items name="codes" bits="6">00 15 15 62 63 25 47 62 15 63 30 25 15 47 51</items>
              </record>
              <record type="Order" at="0o1336">
                <number name="control" value="0o10"/>
                <items name="codes" bits="6">46 24 64 23 63 15 31 62</items>
              </record>
              <record type="Order" at="0o1347">
                <number name="control" value="0o32"/>
                <items name="codes" bits="6">15 15 15 15 15 15 15 15 00 15</items>
              </record>
              <record type="Order" at="0o1362">
                <number name="control" value="0o21"/>
                <items name="codes" bits="6">15</items>
              </record>
              <record type="Order" at="0o1364">
                <number name="control" value="0o64" meaning="SET_ITEM_MARK"/>
              </record>
              <record type="Order" at="0o1365">
                <number name="control" value="0o27"/>
                <items name="codes" bits="6">74 00 45 62 00 47 02</items>
              </record>
              <record type="Order" at="0o1375">
                <number name="control" value="0o27"/>
                <items name="codes" bits="6">74 00 45 60 00 47 41</items>
              </record>
              <record type="Order" at="0o1405">
                <number name="control" value="0o24"/>
                <items name="codes" bits="6">65 00 46 24</items>
              </record>
              <record type="Order" at="0o1412">
                <number name="control" value="0o23"/>
                <items name="codes" bits="6">00 46 63</items>
              </record>
              <record type="Order" at="0o1416">
                <number name="control" value="0o24"/>
                <items name="codes" bits="6">65 70 02 13</items>
              </record>
              <record type="Order" at="0o1423">
                <number name="control" value="0o21"/>
                <items name="codes" bits="6">00</items>
              </record>
              <record type="Order" at="0o1425">
                <number name="control" value="0o61" meaning="END_UNIT"/>
                <number name="address" value="0o202"/>
              </record>
            </list>
            <items name="rest" bits="6"/>
          </record>
        </list>
      </record>
      <record type="Block" at="0o1431">
        <number name="frames" value="0o34" usual="e77cdff9"/>
        <list name="contents">
          <record type="Contents" at="0o1437">
            <list name="heading">
              <record type="Heading" at="0o1437">
                <number name="banner" value="0o54" meaning="ONLY_RECORD"/>
                <number name="length" value="0o34"/>
                <number name="backspaces" value="2"/>
                <number name="heading_size" value="0o30" usual="5d025c7d"/>
                <text name="revision" value="000"/>
                <text name="program" value="START"/>
                <text name="segment_name" value="02"/>
                <number name="key" value="0o400000000000"/>
              </record>
            </list>
            <list name="orders">
              <record type="Order" at="0o1467">
                <number name="control" value="0o61" meaning="END_UNIT"/>
                <number name="address" value="0o4743"/>
              </record>
            </list>
            <items name="rest" bits="6"/>
          </record>
        </list>
      </record>
    </list>
  </record>
</file>
