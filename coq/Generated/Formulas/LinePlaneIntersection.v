(* Generated from formulas/linePlaneIntersection.formula by `make generate`. Do not edit. *)

From Coq Require Import List ZArith.
From Plumbline Require Import Constructions.Filter.
Import ListNotations.

Definition syMinusRy_term := Node Minus (Atom (Input 10)) (Atom (Input 7)).
Definition tzMinusRz_term := Node Minus (Atom (Input 14)) (Atom (Input 8)).
Definition t4_term := Node Times syMinusRy_term tzMinusRz_term.
Definition szMinusRz_term := Node Minus (Atom (Input 11)) (Atom (Input 8)).
Definition tyMinusRy_term := Node Minus (Atom (Input 13)) (Atom (Input 7)).
Definition t5_term := Node Times szMinusRz_term tyMinusRy_term.
Definition nx_term := Node Minus t4_term t5_term.
Definition ux_term := Node Minus (Atom (Input 3)) (Atom (Input 0)).
Definition t3_term := Node Times nx_term ux_term.
Definition txMinusRx_term := Node Minus (Atom (Input 12)) (Atom (Input 6)).
Definition t7_term := Node Times szMinusRz_term txMinusRx_term.
Definition sxMinusRx_term := Node Minus (Atom (Input 9)) (Atom (Input 6)).
Definition t8_term := Node Times sxMinusRx_term tzMinusRz_term.
Definition ny_term := Node Minus t7_term t8_term.
Definition uy_term := Node Minus (Atom (Input 4)) (Atom (Input 1)).
Definition t6_term := Node Times ny_term uy_term.
Definition t2_term := Node Plus t3_term t6_term.
Definition t10_term := Node Times sxMinusRx_term tyMinusRy_term.
Definition t11_term := Node Times syMinusRy_term txMinusRx_term.
Definition nz_term := Node Minus t10_term t11_term.
Definition uz_term := Node Minus (Atom (Input 5)) (Atom (Input 2)).
Definition t9_term := Node Times nz_term uz_term.
Definition t1_term := Node Plus t2_term t9_term.
Definition rxMinusPx_term := Node Minus (Atom (Input 6)) (Atom (Input 0)).
Definition t15_term := Node Times nx_term rxMinusPx_term.
Definition ryMinusPy_term := Node Minus (Atom (Input 7)) (Atom (Input 1)).
Definition t16_term := Node Times ny_term ryMinusPy_term.
Definition t14_term := Node Plus t15_term t16_term.
Definition rzMinusPz_term := Node Minus (Atom (Input 8)) (Atom (Input 2)).
Definition t17_term := Node Times nz_term rzMinusPz_term.
Definition t13_term := Node Plus t14_term t17_term.
Definition t12_term := Node Times ux_term t13_term.
Definition t18_term := Node Times uy_term t13_term.
Definition t19_term := Node Times uz_term t13_term.

Definition divisor := t1_term.
Definition constants := Tuning 225 95.
Definition x_quotient := Quotient (Input 0) t12_term divisor.
Definition y_quotient := Quotient (Input 1) t18_term divisor.
Definition z_quotient := Quotient (Input 2) t19_term divisor.
Definition parts := [(Input 0, t12_term); (Input 1, t18_term); (Input 2, t19_term)].
