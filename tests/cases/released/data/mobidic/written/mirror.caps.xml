<?xml version="1.0" encoding="UTF-8"?>
<file version="1" target="mobidic" kind="object" medium="octets" radix="8">
  <record type="Assemblies" at="0">
    <list name="assemblies">
      <record type="Assembly" at="0">
        <number name="mark" value="0o100625300561" usual="820e73b2"/>
        <list name="name">
          <record type="Name" at="1">
            <number name="length" value="1" usual="3e801244"/>
            <list name="words">
              <record type="Characters" at="2">
                <number name="_1" value="0" usual="9be17165"/>
                <text name="text" value="MIRROR"/>
              </record>
            </list>
          </record>
        </list>
        <number name="_1" value="0" usual="9be17165"/>
        <number name="part_count" value="2" usual="56a42fa7"/>
        <number name="symbol_count" value="0o11" usual="298b0b4c"/>
        <number name="_2" value="0" usual="9be17165"/>
        <number name="has_start" value="1"/>
        <number name="reference_count" value="0" usual="9be17165"/>
        <list name="start">
          <record type="Reference" at="5">
            <number name="negative" value="0"/>
            <number name="base" value="1"/>
            <number name="distance" value="0"/>
          </record>
        </list>
        <list name="names">
          <record type="Symbol" at="6">
            <number name="_1" value="0" usual="9be17165"/>
            <number name="usage" value="0" meaning="PRIVATE"/>
            <number name="role" value="0" meaning="LABEL"/>
            <number name="weak" value="0"/>
            <number name="part" value="0"/>
            <number name="extent" value="0"/>
            <number name="negative" value="0"/>
            <number name="value" value="4"/>
            <list name="name">
              <record type="Name" at="0o10">
                <number name="length" value="2" usual="56a42fa7"/>
                <list name="words">
                  <record type="Characters" at="0o11">
                    <number name="_1" value="0" usual="9be17165"/>
                    <text name="text" value="SCRATC"/>
                  </record>
                  <record type="Characters" at="0o12">
                    <number name="_1" value="0" usual="9be17165"/>
                    <text name="text" value="H"/>
                  </record>
                </list>
              </record>
            </list>
          </record>
          <record type="Symbol" at="0o13">
            <number name="_1" value="0" usual="9be17165"/>
            <number name="usage" value="0" meaning="PRIVATE"/>
            <number name="role" value="0" meaning="LABEL"/>
            <number name="weak" value="0"/>
            <number name="part" value="0"/>
            <number name="extent" value="0"/>
            <number name="negative" value="0"/>
            <number name="value" value="0o16"/>
            <list name="name">
              <record type="Name" at="0o15">
                <number name="length" value="1" usual="3e801244"/>
                <list name="words">
                  <record type="Characters" at="0o16">
                    <number name="_1" value="0" usual="9be17165"/>
                    <text name="text" value="WORDS"/>
                  </record>
                </list>
              </record>
            </list>
          </record>
          <record type="Symbol" at="0o17">
            <number name="_1" value="0" usual="9be17165"/>
            <number name="usage" value="0" meaning="PRIVATE"/>
            <number name="role" value="0" meaning="LABEL"/>
            <number name="weak" value="0"/>
            <number name="part" value="1"/>
            <number name="extent" value="0"/>
            <number name="negative" value="0"/>
            <number name="value" value="0"/>
            <list name="name">
              <record type="Name" at="0o21">
                <number name="length" value="1" usual="3e801244"/>
                <list name="words">
                  <record type="Characters" at="0o22">
                    <number name="_1" value="0" usual="9be17165"/>
                    <text name="text" value="START"/>
                  </record>
                </list>
              </record>
            </list>
          </record>
          <record type="Symbol" at="0o23">
            <number name="_1" value="0" usual="9be17165"/>
            <number name="usage" value="0" meaning="PRIVATE"/>
            <number name="role" value="0" meaning="LABEL"/>
            <number name="weak" value="0"/>
            <number name="part" value="2"/>
            <number name="extent" value="0"/>
            <number name="negative" value="0"/>
            <number name="value" value="1"/>
            <list name="name">
              <record type="Name" at="0o25">
                <number name="length" value="1" usual="3e801244"/>
                <list name="words">
                  <record type="Characters" at="0o26">
                    <number name="_1" value="0" usual="9be17165"/>
                    <text name="text" value="CARD"/>
                  </record>
                </list>
              </record>
            </list>
          </record>
          <record type="Symbol" at="0o27">
            <number name="_1" value="0" usual="9be17165"/>
            <number name="usage" value="0" meaning="PRIVATE"/>
            <number name="role" value="0" meaning="LABEL"/>
            <number name="weak" value="0"/>
            <number name="part" value="1"/>
            <number name="extent" value="0"/>
            <number name="negative" value="0"/>
            <number name="value" value="5"/>
            <list name="name">
              <record type="Name" at="0o31">
                <number name="length" value="1" usual="3e801244"/>
                <list name="words">
                  <record type="Characters" at="0o32">
                    <number name="_1" value="0" usual="9be17165"/>
                    <text name="text" value="BACK"/>
                  </record>
                </list>
              </record>
            </list>
          </record>
          <record type="Symbol" at="0o33">
            <number name="_1" value="0" usual="9be17165"/>
            <number name="usage" value="0" meaning="PRIVATE"/>
            <number name="role" value="0" meaning="LABEL"/>
            <number name="weak" value="0"/>
            <number name="part" value="2"/>
            <number name="extent" value="0"/>
            <number name="negative" value="0"/>
            <number name="value" value="0"/>
            <list name="name">
              <record type="Name" at="0o35">
                <number name="length" value="1" usual="3e801244"/>
                <list name="words">
                  <record type="Characters" at="0o36">
                    <number name="_1" value="0" usual="9be17165"/>
                    <text name="text" value="COUNT"/>
                  </record>
                </list>
              </record>
            </list>
          </record>
          <record type="Symbol" at="0o37">
            <number name="_1" value="0" usual="9be17165"/>
            <number name="usage" value="0" meaning="PRIVATE"/>
            <number name="role" value="0" meaning="LABEL"/>
            <number name="weak" value="0"/>
            <number name="part" value="1"/>
            <number name="extent" value="0"/>
            <number name="negative" value="0"/>
            <number name="value" value="0o13"/>
            <list name="name">
              <record type="Name" at="0o41">
                <number name="length" value="1" usual="3e801244"/>
                <list name="words">
                  <record type="Characters" at="0o42">
                    <number name="_1" value="0" usual="9be17165"/>
                    <text name="text" value="FINISH"/>
                  </record>
                </list>
              </record>
            </list>
          </record>
          <record type="Symbol" at="0o43">
            <number name="_1" value="0" usual="9be17165"/>
            <number name="usage" value="2" meaning="EXTERNAL"/>
            <number name="role" value="0" meaning="LABEL"/>
            <number name="weak" value="0"/>
            <number name="part" value="0"/>
            <number name="extent" value="0"/>
            <number name="negative" value="0"/>
            <number name="value" value="0"/>
            <list name="name">
              <record type="Name" at="0o45">
                <number name="length" value="1" usual="3e801244"/>
                <list name="words">
                  <record type="Characters" at="0o46">
                    <number name="_1" value="0" usual="9be17165"/>
                    <text name="text" value="FIELD"/>
                  </record>
                </list>
              </record>
            </list>
          </record>
          <record type="Symbol" at="0o47">
            <number name="_1" value="0" usual="9be17165"/>
            <number name="usage" value="2" meaning="EXTERNAL"/>
            <number name="role" value="0" meaning="LABEL"/>
            <number name="weak" value="0"/>
            <number name="part" value="0"/>
            <number name="extent" value="0"/>
            <number name="negative" value="0"/>
            <number name="value" value="0"/>
            <list name="name">
              <record type="Name" at="0o51">
                <number name="length" value="2" usual="56a42fa7"/>
                <list name="words">
                  <record type="Characters" at="0o52">
                    <number name="_1" value="0" usual="9be17165"/>
                    <text name="text" value="ENDLIN"/>
                  </record>
                  <record type="Characters" at="0o53">
                    <number name="_1" value="0" usual="9be17165"/>
                    <text name="text" value="E"/>
                  </record>
                </list>
              </record>
            </list>
          </record>
        </list>
        <list name="references"/>
        <list name="parts">
          <record type="Part" at="0o54">
            <number name="_1" value="0" usual="9be17165"/>
            <number name="fixed" value="0"/>
            <number name="executable" value="1"/>
            <number name="writable" value="0"/>
            <number name="zeroed" value="0"/>
            <number name="retained" value="0"/>
            <number name="unloaded" value="0"/>
            <number name="boundary" value="1"/>
            <number name="origin" value="0"/>
            <number name="_2" value="0" usual="9be17165"/>
            <number name="words" value="0o20"/>
            <number name="length" value="0o20" usual="71f76375"/>
            <list name="name">
              <record type="Name" at="0o56">
                <number name="length" value="1" usual="3e801244"/>
                <list name="words">
                  <record type="Characters" at="0o57">
                    <number name="_1" value="0" usual="9be17165"/>
                    <text name="text" value=".TEXT"/>
                  </record>
                </list>
              </record>
            </list>
            <list name="caps">
              <record type="Cap" at="0o60">
                <number name="minus" value="0" usual="9be17165"/>
                <number name="type" value="0" meaning="INSTRUCTION"/>
                <number name="op" value="0o70"/>
                <number name="part_i" value="0" usual="9be17165"/>
                <number name="part_m" value="0" usual="9be17165"/>
                <number name="statement" value="0" usual="9be17165"/>
                <number name="part_a" value="1"/>
                <number name="_1" value="0" usual="9be17165"/>
                <number name="decrement" value="0" usual="9be17165"/>
                <number name="address" value="1"/>
                <number name="_2" value="0" usual="9be17165"/>
                <number name="base" value="2"/>
                <number name="index" value="0" usual="9be17165"/>
                <number name="modifier" value="0o1670"/>
              </record>
              <record type="Cap" at="0o62">
                <number name="minus" value="0" usual="9be17165"/>
                <number name="type" value="0" meaning="INSTRUCTION"/>
                <number name="op" value="5"/>
                <number name="part_i" value="0" usual="9be17165"/>
                <number name="part_m" value="0" usual="9be17165"/>
                <number name="statement" value="0" usual="9be17165"/>
                <number name="part_a" value="1"/>
                <number name="_1" value="0" usual="9be17165"/>
                <number name="decrement" value="0" usual="9be17165"/>
                <number name="address" value="4"/>
                <number name="_2" value="0" usual="9be17165"/>
                <number name="base" value="0" usual="9be17165"/>
                <number name="index" value="0" usual="9be17165"/>
                <number name="modifier" value="0o101"/>
              </record>
              <record type="Cap" at="0o64">
                <number name="minus" value="0" usual="9be17165"/>
                <number name="type" value="0" meaning="INSTRUCTION"/>
                <number name="op" value="0o74"/>
                <number name="part_i" value="0" usual="9be17165"/>
                <number name="part_m" value="0" usual="9be17165"/>
                <number name="statement" value="0" usual="9be17165"/>
                <number name="part_a" value="1"/>
                <number name="_1" value="0" usual="9be17165"/>
                <number name="decrement" value="0" usual="9be17165"/>
                <number name="address" value="1"/>
                <number name="_2" value="0" usual="9be17165"/>
                <number name="base" value="2"/>
                <number name="index" value="0" usual="9be17165"/>
                <number name="modifier" value="0o1604"/>
              </record>
              <record type="Cap" at="0o66">
                <number name="minus" value="0" usual="9be17165"/>
                <number name="type" value="0" meaning="INSTRUCTION"/>
                <number name="op" value="0o24"/>
                <number name="part_i" value="0" usual="9be17165"/>
                <number name="part_m" value="0" usual="9be17165"/>
                <number name="statement" value="0" usual="9be17165"/>
                <number name="part_a" value="1"/>
                <number name="_1" value="0" usual="9be17165"/>
                <number name="decrement" value="0" usual="9be17165"/>
                <number name="address" value="0" usual="9be17165"/>
                <number name="_2" value="0" usual="9be17165"/>
                <number name="base" value="2"/>
                <number name="index" value="0" usual="9be17165"/>
                <number name="modifier" value="1"/>
              </record>
              <record type="Cap" at="0o70">
                <number name="minus" value="0" usual="9be17165"/>
                <number name="type" value="0" meaning="INSTRUCTION"/>
                <number name="op" value="0o40"/>
                <number name="part_i" value="0" usual="9be17165"/>
                <number name="part_m" value="0" usual="9be17165"/>
                <number name="statement" value="0" usual="9be17165"/>
                <number name="part_a" value="1"/>
                <number name="_1" value="0" usual="9be17165"/>
                <number name="decrement" value="1"/>
                <number name="address" value="4"/>
                <number name="_2" value="0" usual="9be17165"/>
                <number name="base" value="0" usual="9be17165"/>
                <number name="index" value="0" usual="9be17165"/>
                <number name="modifier" value="0" usual="9be17165"/>
              </record>
              <record type="Cap" at="0o72">
                <number name="minus" value="0" usual="9be17165"/>
                <number name="type" value="0" meaning="INSTRUCTION"/>
                <number name="op" value="0o10"/>
                <number name="part_i" value="0" usual="9be17165"/>
                <number name="part_m" value="0" usual="9be17165"/>
                <number name="statement" value="0" usual="9be17165"/>
                <number name="part_a" value="1"/>
                <number name="_1" value="0" usual="9be17165"/>
                <number name="decrement" value="0" usual="9be17165"/>
                <number name="address" value="0" usual="9be17165"/>
                <number name="_2" value="0" usual="9be17165"/>
                <number name="base" value="2"/>
                <number name="index" value="0" usual="9be17165"/>
                <number name="modifier" value="0" usual="9be17165"/>
              </record>
              <record type="Cap" at="0o74">
                <number name="minus" value="0" usual="9be17165"/>
                <number name="type" value="0" meaning="INSTRUCTION"/>
                <number name="op" value="0o45"/>
                <number name="part_i" value="0" usual="9be17165"/>
                <number name="part_m" value="0" usual="9be17165"/>
                <number name="statement" value="0" usual="9be17165"/>
                <number name="part_a" value="1"/>
                <number name="_1" value="0" usual="9be17165"/>
                <number name="decrement" value="0" usual="9be17165"/>
                <number name="address" value="5"/>
                <number name="_2" value="0" usual="9be17165"/>
                <number name="base" value="0" usual="9be17165"/>
                <number name="index" value="0" usual="9be17165"/>
                <number name="modifier" value="0" usual="9be17165"/>
              </record>
              <record type="Cap" at="0o76">
                <number name="minus" value="0" usual="9be17165"/>
                <number name="type" value="0" meaning="INSTRUCTION"/>
                <number name="op" value="0o71"/>
                <number name="part_i" value="0" usual="9be17165"/>
                <number name="part_m" value="0" usual="9be17165"/>
                <number name="statement" value="0" usual="9be17165"/>
                <number name="part_a" value="1"/>
                <number name="_1" value="0" usual="9be17165"/>
                <number name="decrement" value="0" usual="9be17165"/>
                <number name="address" value="1"/>
                <number name="_2" value="0" usual="9be17165"/>
                <number name="base" value="2"/>
                <number name="index" value="0" usual="9be17165"/>
                <number name="modifier" value="0o1604"/>
              </record>
              <record type="Cap" at="0o100">
                <number name="minus" value="0" usual="9be17165"/>
                <number name="type" value="0" meaning="INSTRUCTION"/>
                <number name="op" value="5"/>
                <number name="part_i" value="0" usual="9be17165"/>
                <number name="part_m" value="0" usual="9be17165"/>
                <number name="statement" value="0" usual="9be17165"/>
                <number name="part_a" value="1"/>
                <number name="_1" value="0" usual="9be17165"/>
                <number name="decrement" value="0" usual="9be17165"/>
                <number name="address" value="3"/>
                <number name="_2" value="0" usual="9be17165"/>
                <number name="base" value="0" usual="9be17165"/>
                <number name="index" value="0" usual="9be17165"/>
                <number name="modifier" value="0o102"/>
              </record>
              <record type="Cap" at="0o102">
                <number name="minus" value="0" usual="9be17165"/>
                <number name="type" value="0" meaning="INSTRUCTION"/>
                <number name="op" value="0o74"/>
                <number name="part_i" value="0" usual="9be17165"/>
                <number name="part_m" value="0" usual="9be17165"/>
                <number name="statement" value="0" usual="9be17165"/>
                <number name="part_a" value="1"/>
                <number name="_1" value="0" usual="9be17165"/>
                <number name="decrement" value="0" usual="9be17165"/>
                <number name="address" value="1"/>
                <number name="_2" value="0" usual="9be17165"/>
                <number name="base" value="2"/>
                <number name="index" value="0" usual="9be17165"/>
                <number name="modifier" value="0o1674"/>
              </record>
              <record type="Cap" at="0o104">
                <number name="minus" value="0" usual="9be17165"/>
                <number name="type" value="0" meaning="INSTRUCTION"/>
                <number name="op" value="0o40"/>
                <number name="part_i" value="0" usual="9be17165"/>
                <number name="part_m" value="0" usual="9be17165"/>
                <number name="statement" value="0" usual="9be17165"/>
                <number name="part_a" value="1"/>
                <number name="_1" value="0" usual="9be17165"/>
                <number name="decrement" value="1"/>
                <number name="address" value="3"/>
                <number name="_2" value="0" usual="9be17165"/>
                <number name="base" value="0" usual="9be17165"/>
                <number name="index" value="0" usual="9be17165"/>
                <number name="modifier" value="0" usual="9be17165"/>
              </record>
              <record type="Cap" at="0o106">
                <number name="minus" value="0" usual="9be17165"/>
                <number name="type" value="0" meaning="INSTRUCTION"/>
                <number name="op" value="0o10"/>
                <number name="part_i" value="0" usual="9be17165"/>
                <number name="part_m" value="0" usual="9be17165"/>
                <number name="statement" value="0" usual="9be17165"/>
                <number name="part_a" value="1"/>
                <number name="_1" value="0" usual="9be17165"/>
                <number name="decrement" value="0" usual="9be17165"/>
                <number name="address" value="0" usual="9be17165"/>
                <number name="_2" value="0" usual="9be17165"/>
                <number name="base" value="2"/>
                <number name="index" value="0" usual="9be17165"/>
                <number name="modifier" value="0" usual="9be17165"/>
              </record>
              <record type="Cap" at="0o110">
                <number name="minus" value="0" usual="9be17165"/>
                <number name="type" value="0" meaning="INSTRUCTION"/>
                <number name="op" value="0o41"/>
                <number name="part_i" value="0" usual="9be17165"/>
                <number name="part_m" value="0" usual="9be17165"/>
                <number name="statement" value="0" usual="9be17165"/>
                <number name="part_a" value="1"/>
                <number name="_1" value="0" usual="9be17165"/>
                <number name="decrement" value="0" usual="9be17165"/>
                <number name="address" value="0" usual="9be17165"/>
                <number name="_2" value="0" usual="9be17165"/>
                <number name="base" value="0o12"/>
                <number name="index" value="0" usual="9be17165"/>
                <number name="modifier" value="0" usual="9be17165"/>
              </record>
              <record type="Cap" at="0o112">
                <number name="minus" value="0" usual="9be17165"/>
                <number name="type" value="0" meaning="INSTRUCTION"/>
                <number name="op" value="0o41"/>
                <number name="part_i" value="0" usual="9be17165"/>
                <number name="part_m" value="0" usual="9be17165"/>
                <number name="statement" value="0" usual="9be17165"/>
                <number name="part_a" value="1"/>
                <number name="_1" value="0" usual="9be17165"/>
                <number name="decrement" value="0" usual="9be17165"/>
                <number name="address" value="0" usual="9be17165"/>
                <number name="_2" value="0" usual="9be17165"/>
                <number name="base" value="0o13"/>
                <number name="index" value="0" usual="9be17165"/>
                <number name="modifier" value="0" usual="9be17165"/>
              </record>
              <record type="Cap" at="0o114">
                <number name="minus" value="0" usual="9be17165"/>
                <number name="type" value="0" meaning="INSTRUCTION"/>
                <number name="op" value="0"/>
                <number name="part_i" value="0" usual="9be17165"/>
                <number name="part_m" value="0" usual="9be17165"/>
                <number name="statement" value="0" usual="9be17165"/>
                <number name="part_a" value="0" usual="9be17165"/>
                <number name="_1" value="0" usual="9be17165"/>
                <number name="decrement" value="0" usual="9be17165"/>
                <number name="address" value="0" usual="9be17165"/>
                <number name="_2" value="0" usual="9be17165"/>
                <number name="base" value="0" usual="9be17165"/>
                <number name="index" value="0" usual="9be17165"/>
                <number name="modifier" value="0" usual="9be17165"/>
              </record>
              <record type="Cap" at="0o116">
                <number name="minus" value="0" usual="9be17165"/>
                <number name="type" value="0" meaning="INSTRUCTION"/>
                <number name="op" value="0o40"/>
                <number name="part_i" value="0" usual="9be17165"/>
                <number name="part_m" value="0" usual="9be17165"/>
                <number name="statement" value="0" usual="9be17165"/>
                <number name="part_a" value="1"/>
                <number name="_1" value="0" usual="9be17165"/>
                <number name="decrement" value="1"/>
                <number name="address" value="1"/>
                <number name="_2" value="0" usual="9be17165"/>
                <number name="base" value="0" usual="9be17165"/>
                <number name="index" value="0" usual="9be17165"/>
                <number name="modifier" value="0" usual="9be17165"/>
              </record>
            </list>
          </record>
          <record type="Part" at="0o120">
            <number name="_1" value="0" usual="9be17165"/>
            <number name="fixed" value="0"/>
            <number name="executable" value="0"/>
            <number name="writable" value="1"/>
            <number name="zeroed" value="1"/>
            <number name="retained" value="0"/>
            <number name="unloaded" value="0"/>
            <number name="boundary" value="1"/>
            <number name="origin" value="0"/>
            <number name="_2" value="0" usual="9be17165"/>
            <number name="words" value="0o17"/>
            <number name="length" value="1" usual="3e801244"/>
            <list name="name">
              <record type="Name" at="0o122">
                <number name="length" value="1" usual="3e801244"/>
                <list name="words">
                  <record type="Characters" at="0o123">
                    <number name="_1" value="0" usual="9be17165"/>
                    <text name="text" value=".BSS"/>
                  </record>
                </list>
              </record>
            </list>
            <list name="caps">
              <record type="Cap" at="0o124">
                <number name="minus" value="0" usual="9be17165"/>
                <number name="type" value="1" meaning="PSEUDO_OPERATION"/>
                <number name="pseudo" value="2" meaning="BSS"/>
                <number name="part_i" value="0" usual="9be17165"/>
                <number name="part_m" value="0" usual="9be17165"/>
                <number name="statement" value="0" usual="9be17165"/>
                <number name="part_a" value="0" usual="9be17165"/>
                <number name="_1" value="0" usual="9be17165"/>
                <number name="decrement" value="0" usual="9be17165"/>
                <number name="address" value="0o17"/>
                <number name="_2" value="0" usual="9be17165"/>
                <number name="base" value="0" usual="9be17165"/>
                <number name="index" value="0" usual="9be17165"/>
                <number name="modifier" value="0" usual="9be17165"/>
              </record>
            </list>
          </record>
        </list>
      </record>
    </list>
  </record>
</file>
