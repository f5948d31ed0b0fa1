#pragma once

#include "engine/base/bitmap.h"
#include "engine/base/edit.h"
#include "engine/base/field.h"
#include "engine/page/job_ticket.h"
#include "engine/page/reason.h"
#include "engine/page/sheet.h"

#include <functional>
#include <memory>

namespace pcl {

class Interpreter;
struct Page;
struct PrintContext;

/// Something that the job asks of the printer, in plain words.
struct Setting {
    std::string name; ///< "Paper", "Duplex", "Resolution".
    std::string value;
    std::string origin; ///< "PJL", "PCL", "CRD" or "default".
};

/// The variables as settings, but for names, times and accounts: those differ between any two jobs, and change
/// nothing in the print.
std::vector<Setting> settingsOf(const JobTicket::Variables& variables);

/// Something that the printer holds: a font, pattern, palette, macro or clip mask.
struct Resource {
    std::string group; ///< Such as "Fonts".
    std::string title;
    std::string details;
    std::optional<Offset> definedAt;
    std::function<Bitmap()> picture; ///< A glyph sheet, a tile, swatches or a mask. A macro has none.
};

/// A length in which a job gives its coordinates.
struct JobUnit {
    std::string name; ///< "PCL units".
    double size = 1;  ///< On the sheet.
};

/// All that an interpreter remembers at one moment. It never changes, so any thread may use it.
///
/// The index keeps one for each page, which is how a page is decoded without those before it. A snapshot must
/// therefore share its large parts, such as fonts, with the others. It is also all that tools see of a printer's state.
class Snapshot {
public:
    virtual ~Snapshot() = default;

    /// An interpreter that goes on from here.
    virtual std::unique_ptr<Interpreter> resume(const PrintContext& context) const = 0;

    virtual Sheet sheet() const = 0;
    /// On the sheet, if the language has a cursor.
    virtual std::optional<Point> cursor() const { return std::nullopt; }
    /// Those in which the job measures on the page that the snapshot was taken on, the likeliest first.
    virtual std::vector<JobUnit> units(const Page& /*page*/) const { return {}; }
    /// The state in groups, each a field with children. Names are the same at every step, so that two descriptions
    /// can be compared field by field.
    virtual Fields fields() const = 0;
    /// `page` is the one that the snapshot was taken on.
    virtual std::vector<Resource> resources(const std::shared_ptr<const Page>& /*page*/) const { return {}; }

    // For answering "why?". See reason.h.
    virtual const JobTicket* ticket() const { return nullptr; }
    /// The value of a setting, if there is one of that name. A language may add its downloads, as "font 3".
    virtual std::optional<std::string> valueOf(std::string_view setting) const;
    /// The settings that decide a topic, the main one first.
    virtual std::vector<std::string> settingsBehind(Topic /*topic*/) const { return {}; }
    /// What the language can add on a topic. `step` is the eject for `PageEnd`, and otherwise has just drawn.
    virtual std::vector<Reason> explain(Topic /*topic*/, const Page& /*page*/, StepIndex /*step*/) const { return {}; }

    // These two are asked of a page's own snapshot, which is taken at its eject.
    virtual std::vector<Setting> settings(const Page& page) const = 0;
    /// The kind of device that the job seems made for, such as "a colour PCL 5 printer".
    virtual std::string madeFor(const Page& page) const = 0;

    // For saving some pages as a job of their own.
    /// Commands that restore what the next page takes over from one that was left out.
    virtual std::string carryOver() const { return {}; }
    /// A change to the page itself, where the one before it is left out. It is asked of the page's own snapshot.
    virtual std::optional<Edit> opening(const Page& /*page*/) const { return std::nullopt; }
    /// Commands that end the job here.
    virtual std::string closing() const { return {}; }
};

using SnapshotPtr = std::shared_ptr<const Snapshot>;

} // namespace pcl
