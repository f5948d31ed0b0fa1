#include "engine/languages/pcl5/printer/bindings.h"

#include "engine/languages/pcl5/hpgl/hpgl.h"
#include "engine/languages/pcl5/legacy/legacy.h"
#include "engine/languages/pcl5/model/colour_commands.h"
#include "engine/languages/pcl5/model/print_model.h"
#include "engine/languages/pcl5/printer/cursor.h"
#include "engine/languages/pcl5/printer/job_control.h"
#include "engine/languages/pcl5/printer/macros.h"
#include "engine/languages/pcl5/printer/names.h"
#include "engine/languages/pcl5/printer/page_control.h"
#include "engine/languages/pcl5/printer/paper_choice.h"
#include "engine/languages/pcl5/raster/raster_commands.h"
#include "engine/languages/pcl5/text/text.h"

namespace pcl::pcl5 {

Bindings joinedBindings(std::initializer_list<Bindings> families) {
    Bindings all;
    for (const Bindings& family : families)
        all.insert(all.end(), family.begin(), family.end());
    return all;
}

Handler handlerOf(Op op) {
    static const auto handlers = [] {
        std::array<Handler, commandTable.size()> byOp{};
        for (const Bindings& family : {jobBindings(), pageBindings(), paperBindings(), nameBindings(), cursorBindings(),
                                       macroBindings(), rasterBindings(), colourBindings(), printModelBindings(),
                                       textBindings(), legacyBindings(), plotBindings()})
            for (const Binding& binding : family)
                byOp[static_cast<std::size_t>(binding.op)] = binding.handler;
        return byOp;
    }();
    return handlers[static_cast<std::size_t>(op)];
}

} // namespace pcl::pcl5
