import "fv-calculator";
import { useState } from "react";

const plan = { principal: 10000, rate: 7, years: 20 };

export default function App() {
  const [total, setTotal] = useState("");
  return (
    <>
      <fv-calculator
        plan={plan}
        onfv-change={(event) => setTotal(event.detail.result.futureValue)}
      />
      <output>{total}</output>
    </>
  );
}
