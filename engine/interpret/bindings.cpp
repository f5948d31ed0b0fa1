#include "engine/interpret/bindings.h"

#include "engine/interpret/cursor.h"
#include "engine/interpret/hpgl/hpgl.h"
#include "engine/interpret/job_control.h"
#include "engine/interpret/legacy/legacy.h"
#include "engine/interpret/macros.h"
#include "engine/interpret/model/colour_commands.h"
#include "engine/interpret/model/print_model.h"
#include "engine/interpret/page_control.h"
#include "engine/interpret/raster/raster_commands.h"
#include "engine/interpret/text/text.h"

namespace pcl {

Bindings joinedBindings(std::initializer_list<Bindings> families) {
    Bindings all;
    for (const Bindings& family : families)
        all.insert(all.end(), family.begin(), family.end());
    return all;
}

Handler handlerOf(Op op) {
    static const auto handlers = [] {
        std::array<Handler, commandTable.size()> byOp{};
        for (const Bindings& family :
             {jobBindings(), pageBindings(), cursorBindings(), macroBindings(), rasterBindings(), colourBindings(),
              printModelBindings(), textBindings(), legacyBindings(), plotBindings()})
            for (const Binding& binding : family)
                byOp[static_cast<std::size_t>(binding.op)] = binding.handler;
        return byOp;
    }();
    return handlers[static_cast<std::size_t>(op)];
}

} // namespace pcl
