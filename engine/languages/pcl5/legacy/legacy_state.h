#pragma once

#include "engine/base/colour.h"
#include "engine/base/geometry.h"
#include "engine/base/shared.h"
#include "engine/languages/pcl5/legacy/bar_code.h"
#include "engine/languages/pcl5/legacy/tab_stops.h"
#include "engine/languages/pcl5/legacy/vfc_table.h"

#include <set>

namespace pcl::pcl5 {

/// The dot of bar codes and large characters, which is that of the HP 2934A.
constexpr double matrixDot = inch / 90;

/// In the order of `Esc&l#J`.
enum class Alignment : std::uint8_t { None, FlushRight, Centred, Justified };

/// What a request for a symbol set that the printer lacks does.
enum class MissingSymbolSet : std::uint8_t { Blank, Ignored, DefaultSet };

struct BarCodeSettings {
    enum class Header : std::uint8_t { None, Above, Below };

    int type = 0;
    int height = 6; ///< Tenths of an inch, or 0 for one line.
    Header header = Header::Above;
    BarWidths widths;
    int offset = 0;       ///< Dots, for the next label.
    double rowHeight = 0; ///< Of the tallest label on this line so far.
    double rowEnd = 0;    ///< Where the last of them ends.
};

struct LargeCharacterSettings {
    int width = 1;
    int height = 1;
    int offset = 0; ///< Dots, for the next text.
};

/// The settings of chapter 20. A reset gives the initial values.
struct LegacyState {
    Shared<TabStops> tabs;
    Shared<std::set<int>> verticalTabs;  ///< Lines, beside the stop that is always at the top of the form.
    std::shared_ptr<const VfcTable> vfc; ///< Null for the default table.
    BarCodeSettings barCode;
    LargeCharacterSettings large;
    Alignment alignment = Alignment::None;
    MissingSymbolSet missingSymbolSet = MissingSymbolSet::DefaultSet;
    std::optional<Rgb> textColour; ///< Without one, text has the foreground colour.
    bool textScale = false;
    bool eighthBitShifts = false;
    bool underlineEndsWithLine = false;
    bool shiftEndsWithLine = false;
    bool offLine = false;
};

} // namespace pcl::pcl5
