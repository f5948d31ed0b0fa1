#include "ui/page/length_units.h"

#include "ui/core/rendering.h"
#include "ui/core/words.h"

namespace pcl::ui {

std::vector<LengthUnit> lengthUnits(const Session& session) {
    std::vector<LengthUnit> units{{QObject::tr("inches"), QObject::tr("in"), inch, 3},
                                  {QObject::tr("millimetres"), QObject::tr("mm"), millimetre, 2}};
    const PagePtr page = session.page();
    if (!page || !page->state)
        return units;
    const double dpi = viewResolution(*page);
    units.push_back({QObject::tr("dots at %1 dpi").arg(dpi), QObject::tr("dot"), inch / dpi});
    // Once the sheet is out, the printer's state is that of the next.
    const bool printing = session.moment().step < page->ejectStep && session.state();
    for (const JobUnit& unit : (printing ? session.state() : page->state)->units(*page))
        if (unit.size > 0 && std::isfinite(unit.size))
            units.push_back({QObject::tr("%1, %2 an inch").arg(toQt(unit.name)).arg(inch / unit.size),
                             QObject::tr("job"), unit.size, unit.size > dot300 ? 2 : 0});
    return units;
}

} // namespace pcl::ui
